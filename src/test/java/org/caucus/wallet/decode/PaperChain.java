package org.caucus.wallet.decode;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.Any;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.contract.Contract;
import org.caucus.protocol.Literals;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.protocol.vote.Tally;
import org.caucus.protocol.vote.Threshold;
import org.caucus.testing.TestHome;
import org.caucus.wallet.assess.Appraisal;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Assessment;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.risk.Situation;

/** A chain that is only a few answers, so that any contract and any proposal can be put before a review. */
public final class PaperChain implements Lookup {

    public static final Address WALLET = address("wallet");
    public static final Address VOTE = address("vote");
    public static final Address GROUP = address("group");
    public static final Address CONTROLLER = address("controller");
    public static final Address FACTORY = address("factory");
    public static final Address TOKEN = address("token");
    public static final Address COLLECTION = address("collection");
    /** It calls itself a Wallet, and may do anything or nothing. */
    public static final Address PRETENDER = address("pretender");

    public static final Address ANN = address("ann");
    public static final Address BOB = address("bob");
    public static final Address CAT = address("cat");
    public static final Address STRANGER = address("stranger");
    public static final BlockInfo NOW = new BlockInfo(100, Instant.parse("2027-01-04T09:00:00Z"));

    /** Two of three, in seven days, with 1,000 ustake and 100 units of the token. */
    public static final Situation ACCOUNT = new Situation(
            WALLET,
            VOTE,
            GROUP,
            Stream.of(ANN, BOB, CAT)
                    .map(member -> new Member(member, Uint64.ONE))
                    .toList(),
            TestHome.votesNeeded(2),
            List.of(VOTE),
            List.of(Coin.of(1_000, "ustake"), Coin.of(100, Vocabulary.denomOf(TOKEN))),
            null);

    private static final Network NETWORK =
            Network.ofFile("real-1", "wasm", List.of(new Token("ustake", "STAKE", 6)), Map.of());

    private final List<Contract> contracts = new ArrayList<>(List.of(
            new Contract(WALLET, ContractKind.WALLET, null, null),
            new Contract(VOTE, ContractKind.VOTE, null, WALLET),
            new Contract(GROUP, ContractKind.MEMBERSHIP, null, null),
            new Contract(CONTROLLER, ContractKind.CONTROLLER, null, null),
            new Contract(FACTORY, ContractKind.FACTORY, null, null),
            new Contract(TOKEN, ContractKind.CW20, new Token(TOKEN.toString(), "GOV", 2), null),
            new Contract(COLLECTION, ContractKind.CW721, null, null),
            new Contract(PRETENDER, ContractKind.WALLET, null, null)));
    private final List<CitedProposal> proposals = new ArrayList<>();

    public static Address address(String seed) {
        return Address.of("wasm", Bytes.sha256(Bytes.utf8(seed)));
    }

    /** A call of a contract. Here and below, a message is JSON with single quotes. */
    public static JsonNode call(Address contract, String message, Object... values) {
        return Literals.tree(
                "{'wasm':{'execute':{'contract_addr':'%s','msg':'%s','funds':[]}}}",
                contract, Literals.base64(message, values));
    }

    public static JsonNode forwarded(Address wallet, JsonNode... messages) {
        return call(wallet, "{'execute':{'msgs':%s}}", List.of(messages));
    }

    public static JsonNode execution(Address vote, Uint64 id) {
        return call(vote, "{'execute':{'proposal_id':%s}}", id);
    }

    /** The message as a transaction holds it. */
    public static Any signed(Address signer, JsonNode message) {
        return ProtobufForm.of(Json.STRICT.read(message, CosmosMsg.class), signer)
                .orElseThrow();
    }

    public static JsonNode stargate(Any packed) {
        return Json.tree(new CosmosMsg.Stargate(packed.getTypeUrl(), packed.getValue()));
    }

    /** A line for each action, indented by its depth. */
    public static List<String> lines(List<Action> actions) {
        return actions.stream()
                .flatMap(action -> Stream.concat(
                        Stream.of(action.text()),
                        lines(action.details()).stream().map(line -> "  " + line)))
                .toList();
    }

    public void add(Contract contract) {
        contracts.add(contract);
    }

    /** Stores an open proposal of {@link #VOTE}, made now for seven days, that needs two of three votes. */
    public Uint64 store(JsonNode... messages) {
        return store(VOTE, "{'absolute_count':{'weight':2}}", Optional.of(NOW.time()), messages);
    }

    public Uint64 store(Address vote, String threshold, Optional<Instant> startedAt, JsonNode... messages) {
        Uint64 id = Uint64.of(proposals.size() + 1L);
        StoredProposal stored = new StoredProposal(
                "A motion",
                "",
                Uint64.of(NOW.height()),
                Span.of(Duration.ofDays(7)).after(NOW),
                List.of(messages),
                Status.OPEN,
                Json.STRICT.read(Literals.json(threshold), Threshold.class),
                Uint64.of(3),
                Tally.EMPTY.plus(Choice.YES, Uint64.ONE),
                ANN,
                null,
                null);
        proposals.add(CitedProposal.of(NETWORK.chainId(), vote, id, startedAt, stored));
        return id;
    }

    public Vocabulary say() {
        return new Vocabulary(NETWORK, this, new Labels(Map.of()));
    }

    /** Of a transaction that Bob signs. */
    public Assessment review(Any... messages) {
        Decoded decoded = new ActionReader(say()).transaction(BOB, List.of(messages), List.of());
        return new Appraisal(say(), decoded, List.of(ACCOUNT), NOW)
                .assessment(List.of(messages), List.of(), Effects.unknown(""));
    }

    public Briefing briefing() {
        return new Briefing(contracts, proposals, List.of());
    }

    @Override
    public Optional<Contract> contract(Address address) {
        return briefing().contract(address);
    }

    @Override
    public Optional<CitedProposal> proposal(Address vote, Uint64 id) {
        return briefing().proposal(vote, id);
    }

    @Override
    public Optional<Abroad> abroad(Address controller) {
        return Optional.empty();
    }

    @Override
    public Optional<String> checksum(Uint64 codeId) {
        return Optional.of("c0de" + codeId);
    }

    @Override
    public Optional<String> moniker(String operator) {
        return Optional.empty();
    }

    @Override
    public Optional<String> govTitle(Uint64 proposalId) {
        return Optional.empty();
    }

    @Override
    public boolean isHearsay() {
        return false;
    }
}
