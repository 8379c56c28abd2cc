package org.caucus.wallet.account;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.relay.Step;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.membership.MembershipQuery;
import org.caucus.protocol.proxy.WalletExecute;
import org.caucus.protocol.proxy.WalletQuery;
import org.caucus.protocol.vote.Deposit;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.StockConfig;
import org.caucus.protocol.vote.VoteQuery;
import org.caucus.wallet.account.Restrictions.Feature;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Phrases;

/** A cw3-flex or cw3-fixed multisig of cw-plus 1.x or 2.x, by itself or in command of a cw1-whitelist. */
record StockMultisig(Account account, Node node, Rosters rosters) implements Multisig {

    static final String FIXED_MEMBERS = "The members of a cw3-fixed-multisig can never change.";

    /** One message of each kind that a build may lack, in each spelling that versions of CosmWasm have for it. */
    private static final List<CosmosMsg> SAMPLES = List.of(
            new CosmosMsg.Staking.Delegate("", Coin.of(1, "stake")),
            new CosmosMsg.Distribution.SetWithdrawAddress(""),
            new CosmosMsg.Ibc.CloseChannel(""),
            new CosmosMsg.Gov.Vote(Uint64.ONE, CosmosMsg.Gov.Option.YES, null),
            new CosmosMsg.Gov.Vote(Uint64.ONE, null, CosmosMsg.Gov.Option.YES),
            new CosmosMsg.Stargate("", ByteString.EMPTY),
            new CosmosMsg.Protobuf("", ByteString.EMPTY));

    static Optional<StockConfig> configOf(Node node, Address vote) {
        return node.ask(Question.raw(vote, Bytes.utf8(StockConfig.KEY), StockConfig.class));
    }

    /** The exception to what the settings promise, if they promise a refund. */
    static Optional<String> whyRefundMayFail(Settings settings) {
        return settings.depositFor(true)
                .filter(Deposit::refundFailedProposals)
                .map(
                        deposit ->
                                "A stock cw3 multisig returns a rejected proposal's deposit only if its time ran out. If it is voted down before that, the deposit is lost.");
    }

    @Override
    public Constitution constitution(List<Address> ofInterest) {
        List<Member> members = rosters.votersOf(account);
        Settings settings = configOf(node, account.vote())
                .orElseThrow(() -> new Refusal(account.vote() + " does not store its settings as cw3 multisigs do."))
                .settings();
        return new Constitution(members, settings);
    }

    @Override
    public Question<Optional<Uint64>> weightAt(Address member, Uint64 height) {
        Question<MembershipQuery.Weight> weight = account.membership() == null
                ? Question.smart(account.vote(), new VoteQuery.Voter(member))
                : Question.smart(account.membership(), new MembershipQuery.WeightOf(member, height));
        return weight.map(answer -> Optional.ofNullable(answer.weight()));
    }

    @Override
    public Restrictions restrictions(Settings settings) {
        Map<Feature, String> reasons = new EnumMap<>(Feature.class);
        reasons.put(
                Feature.CHANGING_SETTINGS,
                "The threshold and settings of a stock cw3 multisig are fixed when it is created.");
        whyMembersAreFixed().ifPresent(reason -> reasons.put(Feature.CHANGING_MEMBERS, reason));
        whyRefundMayFail(settings).ifPresent(reason -> reasons.put(Feature.REFUND_ON_EARLY_REJECTION, reason));
        List<CosmosMsg> unparsable = unparsable(SAMPLES);
        Set<String> known = SAMPLES.stream()
                .filter(sample -> !unparsable.contains(sample))
                .map(Json::variantOf)
                .collect(Collectors.toSet());
        List<CosmosMsg> lacking = unparsable.stream()
                .filter(sample -> !known.contains(Json.variantOf(sample)))
                .toList();
        String kinds = Phrases.list(lacking.stream()
                .map(Json::variantOf)
                .distinct()
                .map("'%s'"::formatted)
                .toList());
        lacking.forEach(sample -> reasons.put(Feature.of(sample).orElseThrow(), cannotParse(kinds + " messages")));
        return new Restrictions(reasons);
    }

    @Override
    public void requireParsable(List<CosmosMsg> byAccount) {
        List<CosmosMsg> doubtful = byAccount.stream()
                .filter(message -> !(message instanceof CosmosMsg.Bank || message instanceof CosmosMsg.Wasm.Execute))
                .toList();
        unparsable(doubtful).stream().findFirst().ifPresent(message -> {
            throw new Refusal(cannotParse("this form of '" + Json.variantOf(message) + "' message"));
        });
    }

    @Override
    public boolean strandsDeposits() {
        return true;
    }

    @Override
    public List<CosmosMsg> toProposal(List<CosmosMsg> byAccount) {
        if (!account.hasOwnWallet()) {
            return byAccount;
        }
        List<CosmosMsg> stored = new ArrayList<>();
        List<CosmosMsg> run = new ArrayList<>();
        for (CosmosMsg message : byAccount) {
            if (message instanceof CosmosMsg.Wasm.Execute call && obeysOnlyVote(call.contractAddr())) {
                wrap(run, stored);
                stored.add(message);
            } else {
                run.add(message);
            }
        }
        wrap(run, stored);
        return stored;
    }

    @Override
    public List<Step> fromProposal(List<JsonNode> stored) {
        return stored.stream()
                .flatMap(message -> wrapped(message)
                        .map(inner -> inner.stream().map(each -> new Step(Json.tree(each), true)))
                        .orElseGet(() ->
                                Stream.of(new Step(message, !account.hasOwnWallet() || isOrderToOwnContract(message)))))
                .toList();
    }

    /** A stock Wallet is not its own admin, so a change to its admins must come straight from Vote. Some groups are so too. */
    private boolean obeysOnlyVote(String contract) {
        return contract.equalsIgnoreCase(account.wallet().toString())
                || (contract.equalsIgnoreCase(String.valueOf(account.membership()))
                        && groupAdmin().equals(Optional.of(account.vote())));
    }

    /** Such a call has the account's full power, although it is not wrapped. Funds sent with it would be Vote's. */
    private boolean isOrderToOwnContract(JsonNode message) {
        JsonNode call = message.at("/wasm/execute");
        return obeysOnlyVote(call.path("contract_addr").asText())
                && call.path("funds").isEmpty();
    }

    private void wrap(List<CosmosMsg> run, List<CosmosMsg> into) {
        if (!run.isEmpty()) {
            into.add(CosmosMsg.execute(account.wallet(), new WalletExecute.Execute(List.copyOf(run))));
            run.clear();
        }
    }

    /** What a message has the Wallet do, if that is all that it does. */
    private Optional<List<CosmosMsg>> wrapped(JsonNode message) {
        try {
            if (account.hasOwnWallet()
                    && Json.STRICT.read(message, CosmosMsg.class) instanceof CosmosMsg.Wasm.Execute call
                    && call.contractAddr().equalsIgnoreCase(account.wallet().toString())
                    && call.funds().isEmpty()
                    && Json.STRICT.read(call.msg(), WalletExecute.class) instanceof WalletExecute.Execute execute) {
                return Optional.of(execute.msgs());
            }
            return Optional.empty();
        } catch (JsonException unreadable) {
            return Optional.empty();
        }
    }

    private Optional<String> whyMembersAreFixed() {
        if (account.membership() == null) {
            return Optional.of(FIXED_MEMBERS);
        }
        return new Group(node, account.membership()).whyFixedFor(List.of(account.wallet(), account.vote()));
    }

    private Optional<Address> groupAdmin() {
        return Optional.ofNullable(account.membership()).flatMap(group -> new Group(node, group).admin());
    }

    /** A cw3 parses its messages when they are proposed, so only a Wallet can fail to after the vote. Its query only parses them. */
    private List<CosmosMsg> unparsable(List<CosmosMsg> messages) {
        if (!account.hasOwnWallet() || messages.isEmpty()) {
            return List.of();
        }
        List<Optional<WalletQuery.Permission>> answers = node.askAll(messages.stream()
                .map(message -> Question.smart(
                        account.wallet(),
                        new WalletQuery.CanExecute(account.vote().toString(), message)))
                .map(question -> question.unless(outcome -> outcome.log().contains("Error parsing")))
                .toList());
        return IntStream.range(0, messages.size())
                .filter(index -> answers.get(index).isEmpty())
                .mapToObj(messages::get)
                .toList();
    }

    private static String cannotParse(String what) {
        return "This build of cw1-whitelist cannot parse " + what
                + ": a proposal with one could pass, but never execute.";
    }
}
