package org.caucus.engine.differential;

import static java.util.stream.Collectors.joining;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.engine.Person.OPERATOR;

import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.proto.onft.Metadata;
import org.caucus.cosmos.proto.onft.MsgBurnONFT;
import org.caucus.cosmos.proto.onft.MsgCreateDenom;
import org.caucus.cosmos.proto.onft.MsgMintONFT;
import org.caucus.cosmos.proto.onft.MsgTransferONFT;
import org.caucus.cosmos.proto.onft.QueryOwnerONFTsRequest;
import org.caucus.engine.Person;
import org.caucus.protocol.OnftEndpoints;
import org.caucus.protocol.cw.StorageKeys;

/** A collection whose holders stake, by halves too, sell, unstake and claim, while the DAO changes the terms. */
final class StakingHistory implements History {
    private static final String COLLECTION = "apes";

    /** The operator is also the DAO. */
    private static final List<Person> HOLDERS = List.of(ALICE, BOB, CAROL, OPERATOR);

    /** They sort by their bytes, which is neither this order nor that of numbers. */
    private static final List<String> TOKENS = List.of("1", "2", "10", "a", "B", "ab", "9z", "late", "later");

    private static final int MINTED_AT_FIRST = 7;

    private final Twins twins;
    private final Dice dice;
    private final Address staking;
    private final List<Address> echoes;

    /** The tokens that each holder has lately dealt with, which are those worth trying next. */
    private final Map<Person, List<String>> lastHandled = new EnumMap<>(Person.class);

    StakingHistory(Twins twins, Dice dice) {
        this.twins = twins;
        this.dice = dice;
        twins.send(List.of(MsgCreateDenom.newBuilder()
                .setId(COLLECTION)
                .setSymbol("APE")
                .setSender(OPERATOR.toString())
                .setCreationFee(Coin.of(100_000_000, MemoryChain.COIN).toProto())
                .build()));
        twins.send(TOKENS.stream().limit(MINTED_AT_FIRST).map(this::mint).toList());
        echoes = List.of(twins.createEcho(false), twins.createEcho(false), twins.createEcho(true));
        staking = twins.create(
                Role.STAKING,
                () -> "{'onft_collection':{'existing':{'id':'%s'}},'unstaking_duration':%s,'active_threshold':%s}"
                        .formatted(dice.rarely(2, COLLECTION, "unknown"), duration(), threshold()));
    }

    private Object duration() {
        return dice.rarely(35, dice.span(4), "null");
    }

    private Object threshold() {
        return dice.oneOf(
                "null",
                "{'absolute_count':{'count':'%s'}}"
                        .formatted(dice.rarely(25, dice.between(1, 3), 0, 7, 8, Dice.MAX_128)),
                "{'percentage':{'percent':'%s'}}"
                        .formatted(dice.oneOf(
                                "0",
                                "0.000000000000000001",
                                "0.142857142857142858",
                                "0.142857143",
                                "0.25",
                                "0.5",
                                "1",
                                "1.1")));
    }

    @Override
    public void act() {
        Person holder = dice.among(HOLDERS);
        int roll = dice.between(1, 100);
        if (roll <= 28) {
            stake(holder);
        } else if (roll <= 50) {
            Person staker = mostlyOneWith(this::staked);
            execute(staker, "{'unstake':{'token_ids':%s}}", json(someOf(staked(staker))));
        } else if (roll <= 66) {
            claim(mostlyOneWith(this::claimed));
        } else if (roll <= 70) {
            execute(
                    holder,
                    "{'confirm_stake':{'token_ids':%s}}",
                    json(someOf(lastHandled.getOrDefault(holder, List.of()))));
        } else if (roll <= 79) {
            execute(
                    dice.rarely(30, holder, OPERATOR),
                    "{'cancel_stake':{'token_ids':%s,'recipient':%s}}",
                    json(someOf(lastHandled.getOrDefault(holder, List.of()))),
                    dice.rarely(40, "null", dice.address()));
        } else if (roll <= 86) {
            twins.send(List.of(trade(holder)));
        } else if (roll <= 99) {
            execute(dice.rarely(15, OPERATOR, holder), "%s", governance());
        } else {
            twins.migrate(staking, dice.oneOf("{}", "{'to':1}").toString());
        }
    }

    /** All three steps, or only some of them. */
    private void stake(Person holder) {
        List<String> ids = someOf(owned(holder));
        boolean whole = dice.chance(65);
        List<Message> steps = new ArrayList<>();
        if (whole || dice.chance(80)) {
            steps.add(Twins.call(holder, staking, "{'prepare_stake':{'token_ids':%s}}".formatted(json(ids))));
        }
        if (whole || dice.chance(60)) {
            ids.stream().distinct().forEach(id -> steps.add(transfer(id, holder, staking)));
        }
        if (whole || dice.chance(15)) {
            steps.add(Twins.call(holder, staking, "{'confirm_stake':{'token_ids':%s}}".formatted(json(ids))));
        }
        if (twins.send(steps)) {
            lastHandled.put(holder, ids);
        }
    }

    private Person mostlyOneWith(Function<Person, List<String>> tokens) {
        return HOLDERS.stream()
                .filter(holder -> dice.chance(85) && !tokens.apply(holder).isEmpty())
                .findFirst()
                .orElseGet(() -> dice.among(HOLDERS));
    }

    private void claim(Person holder) {
        String specific = "{'specific':%s}".formatted(json(someOf(claimed(holder))));
        execute(
                holder,
                "{'claim_nfts':{'type':%s}}",
                dice.rarely(10, dice.oneOf("'all'", specific), "'legacy'", "null"));
    }

    private Message trade(Person holder) {
        String id = someOf(owned(holder)).stream().findFirst().orElse("1");
        return switch (dice.between(1, 4)) {
            case 1 -> mint(dice.among(TOKENS.subList(MINTED_AT_FIRST, TOKENS.size())));
            case 2 ->
                MsgBurnONFT.newBuilder()
                        .setDenomId(COLLECTION)
                        .setId(id)
                        .setSender(holder.toString())
                        .build();
            default -> transfer(id, holder, dice.among(HOLDERS));
        };
    }

    private String governance() {
        String hook = dice.address(dice.rarely(15, dice.oneOf(echoes.get(0), echoes.get(1)), echoes.get(2), ALICE));
        return switch (dice.between(1, 7)) {
            case 1 -> "{'update_config':{'duration':%s}}".formatted(duration());
            case 2 -> "{'update_active_threshold':{'new_threshold':%s}}".formatted(threshold());
            case 3, 4 -> "{'remove_hook':{'addr':%s}}".formatted(hook);
            default -> "{'add_hook':{'addr':%s}}".formatted(hook);
        };
    }

    @Override
    public void ask(Predicate<Address> hasChanged) {
        twins.note("is_active " + twins.ask(staking, "{'is_active':{}}").path("active"));
        twins.note("total power "
                + twins.ask(staking, "{'total_power_at_height':{'height':%s}}", dice.height())
                        .path("power")
                        .asText());
        twins.ask(staking, "{'voting_power_at_height':{'address':%s,'height':%s}}", holder(), dice.height());
        if (!hasChanged.test(staking)) {
            return;
        }
        Stream.of("config", "dao", "info", "hooks", "active_threshold")
                .forEach(name -> twins.ask(staking, "{'%s':{}}", name));
        for (String list : List.of("staked_nfts", "nft_claims")) {
            Object cursor = dice.rarely(50, "null", Dice.quoted(dice.among(TOKENS)), "''");
            twins.ask(
                    staking, "{'%s':{'address':%s,'start_after':%s,'limit':%s}}", list, holder(), cursor, dice.limit());
        }
    }

    private String holder() {
        return dice.address(dice.among(HOLDERS));
    }

    /** Mostly some of the fitting tokens, in any order. At times there is none, one twice, or any other too. */
    private List<String> someOf(List<String> fitting) {
        List<String> ids = new ArrayList<>();
        fitting.stream().filter(id -> dice.chance(75)).forEach(id -> ids.add(dice.between(0, ids.size()), id));
        while (dice.chance(ids.isEmpty() ? 60 : 12)) {
            ids.add(dice.among(ids.isEmpty() || dice.chance(70) ? TOKENS : ids));
        }
        return ids;
    }

    private List<String> owned(Person holder) {
        QueryOwnerONFTsRequest request = QueryOwnerONFTsRequest.newBuilder()
                .setDenomId(COLLECTION)
                .setOwner(holder.toString())
                .build();
        return twins.ask(OnftEndpoints.OWNER_ONFTS, request).getOwner().getIdCollectionsList().stream()
                .flatMap(collection -> collection.getOnftIdsList().stream())
                .toList();
    }

    private List<String> staked(Person holder) {
        return twins.keys(staking, StorageKeys.inMap("snpw", StorageKeys.prefix(Bytes.utf8(holder.toString()))));
    }

    private List<String> claimed(Person holder) {
        return twins.keys(staking, StorageKeys.inMap("nc", StorageKeys.prefix(Bytes.utf8(holder.toString()))));
    }

    private void execute(Object sender, String message, Object... values) {
        twins.execute(sender, staking, dice.garbled(message.formatted(values)));
    }

    private Message mint(String id) {
        return MsgMintONFT.newBuilder()
                .setDenomId(COLLECTION)
                .setId(id)
                .setMetadata(Metadata.newBuilder()
                        .setMediaUri("data:,")
                        .setName(dice.oneOf("", "<\"é\"> 日本").toString()))
                .setTransferable(dice.chance(96))
                .setRoyaltyShare(dice.oneOf("0", "50000000000000000").toString())
                .setSender(OPERATOR.toString())
                .setRecipient(dice.among(HOLDERS).toString())
                .build();
    }

    private static Message transfer(String id, Person owner, Object recipient) {
        return MsgTransferONFT.newBuilder()
                .setDenomId(COLLECTION)
                .setId(id)
                .setSender(owner.toString())
                .setRecipient(recipient.toString())
                .build();
    }

    private static String json(List<String> ids) {
        return ids.stream().map(Dice::quoted).collect(joining(",", "[", "]"));
    }
}
