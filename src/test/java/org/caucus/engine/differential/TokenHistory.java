package org.caucus.engine.differential;

import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.engine.Person.OPERATOR;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.caucus.protocol.cw.StorageKeys;

/** A token that a few people move, lend, mint and burn. */
final class TokenHistory implements History {
    /** Few enough for a spender to meet an allowance often. */
    private static final List<Person> HOLDERS = List.of(ALICE, BOB, CAROL);

    private final Twins twins;
    private final Dice dice;
    private final Address token;
    private final List<Address> echoes;

    TokenHistory(Twins twins, Dice dice) {
        this.twins = twins;
        this.dice = dice;
        token = twins.create(Role.TOKEN, this::terms);
        echoes = List.of(twins.createEcho(false), twins.createEcho(true));
    }

    private String terms() {
        List<String> balances = new ArrayList<>();
        HOLDERS.forEach(holder -> balances.add("{'address':%s,'amount':'%s'}"
                .formatted(
                        dice.address(dice.rarely(3, holder, ALICE)),
                        dice.rarely(3, dice.between(0, 60), Dice.MAX_128))));
        if (dice.chance(4)) {
            IntStream.range(0, 32)
                    .forEach(number ->
                            balances.add("{'address':'%s','amount':'0'}".formatted(TestChain.nobody(number))));
        }
        String mint = "{'minter':%s,'cap':%s}"
                .formatted(dice.address(ALICE), dice.oneOf("null", "'%s'".formatted(dice.between(60, 200))));
        return "{'name':'%s','symbol':'%s','decimals':%s,'initial_balances':%s,'mint':%s}"
                .formatted(
                        dice.rarely(10, "Gold", "Au", "金", "é".repeat(25), "é".repeat(26)),
                        dice.rarely(10, "GLD", "a-b", "AU", "G1D", "ABCDEFGHIJKL", "ABCDEFGHIJKLM"),
                        dice.rarely(10, 6, 0, 18, 19, 255, 256, -1),
                        balances,
                        dice.rarely(15, mint, "null"));
    }

    @Override
    public void act() {
        if (dice.chance(1)) {
            twins.migrate(token, dice.oneOf("{}", "3").toString());
        } else {
            Person sender = dice.among(HOLDERS);
            twins.execute(sender, token, dice.garbled(message(sender)));
        }
    }

    private String message(Person sender) {
        List<String> lenders = twins.keys(
                token, StorageKeys.inMap("allowance_spender", StorageKeys.prefix(Bytes.utf8(sender.toString()))));
        String owner = lenders.isEmpty() || dice.chance(15) ? holder() : dice.address(dice.among(lenders));
        Object amount = "'%s'".formatted(dice.rarely(5, dice.between(0, 25), Dice.MAX_128, 0, "-1", "1.0"));
        Object expires = dice.rarely(50, "null", dice.expiration());
        String receiver = dice.address(dice.rarely(25, echoes.get(0), echoes.get(1), OPERATOR));
        return switch (dice.between(1, 16)) {
            case 1 -> "{'transfer':{'recipient':%s,'amount':%s}}".formatted(dice.address(), amount);
            case 2 -> "{'send':{'contract':%s,'amount':%s,'msg':'aGk='}}".formatted(receiver, amount);
            case 3 -> "{'burn':{'amount':%s}}".formatted(amount);
            case 4, 5 -> "{'mint':{'recipient':%s,'amount':%s}}".formatted(dice.address(), amount);
            case 6 -> "{'update_minter':{'new_minter':%s}}".formatted(dice.rarely(25, holder(), "null"));
            case 7, 8 ->
                "{'transfer_from':{'owner':%s,'recipient':%s,'amount':%s}}".formatted(owner, dice.address(), amount);
            case 9 ->
                "{'send_from':{'owner':%s,'contract':%s,'amount':%s,'msg':''}}".formatted(owner, receiver, amount);
            case 10 -> "{'burn_from':{'owner':%s,'amount':%s}}".formatted(owner, amount);
            case 11, 12 ->
                "{'decrease_allowance':{'spender':%s,'amount':%s,'expires':%s}}".formatted(holder(), amount, expires);
            default ->
                "{'increase_allowance':{'spender':%s,'amount':%s,'expires':%s}}".formatted(holder(), amount, expires);
        };
    }

    private String holder() {
        return dice.address(dice.among(HOLDERS));
    }

    @Override
    public void ask(Predicate<Address> hasChanged) {
        if (!hasChanged.test(token)) {
            return;
        }
        twins.ask(token, "{'token_info':{}}");
        twins.ask(token, "{'minter':{}}");
        twins.ask(token, "{'balance':{'address':%s}}", dice.address());
        twins.ask(token, "{'allowance':{'owner':%s,'spender':%s}}", holder(), holder());
        twins.ask(
                token,
                "{'all_allowances':{'owner':%s,'start_after':%s,'limit':%s}}",
                holder(),
                dice.cursor(),
                dice.limit());
        twins.ask(
                token,
                "{'all_spender_allowances':{'spender':%s,'start_after':%s,'limit':%s}}",
                holder(),
                dice.cursor(),
                dice.limit());
        JsonNode page = twins.ask(token, "{'all_accounts':{'start_after':%s,'limit':%s}}", dice.cursor(), dice.limit());
        twins.note("accounts on a page: %s.".formatted(page.path("accounts").size()));
    }
}
