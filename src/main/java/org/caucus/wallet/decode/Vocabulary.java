package org.caucus.wallet.decode;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw20.Cw20Query;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Deposit;
import org.caucus.protocol.vote.ProposalResponse;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.VoteQuery;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.network.StockContract;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;
import org.caucus.wallet.words.SettingsWords;

/** How one network's addresses and amounts are said. It remembers what it looks up, so it serves one task. */
public final class Vocabulary {

    private final Network network;
    private final Node node;
    private final Labels labels;
    private final Map<Address, Optional<ContractKind>> kinds = new HashMap<>();
    private final Map<Address, Optional<Cw20Query.Facts>> tokenFacts = new HashMap<>();
    private final Map<String, Optional<ProposalResponse>> proposals = new HashMap<>();

    public Vocabulary(Network network, Node node, Labels labels) {
        this.network = network;
        this.node = node;
        this.labels = labels;
    }

    public Vocabulary with(Labels more) {
        Map<Address, String> names = new HashMap<>(more.names());
        names.putAll(labels.names());
        return new Vocabulary(network, node, new Labels(names));
    }

    public Labels labels() {
        return labels;
    }

    public List<Fact> settings(Settings settings) {
        return SettingsWords.of(settings, this::deposit);
    }

    public String deposit(Deposit deposit) {
        if (deposit.denom() instanceof Deposit.Denom.Native coin) {
            return network.amounts().format(new Coin(coin.denom(), deposit.amount()));
        }
        return tokens(((Deposit.Denom.Cw20) deposit.denom()).address(), deposit.amount());
    }

    Optional<ProposalResponse> proposal(Address vote, Uint64 id) {
        return proposals.computeIfAbsent(
                vote + "/" + id, unknown -> node.askIfServed(Question.smart(vote, new VoteQuery.ProposalById(id))));
    }

    Optional<ContractKind> kindOf(Address contract) {
        return kinds.computeIfAbsent(contract, unknown -> ContractKind.of(node, contract));
    }

    Stream<Action> memberActions(List<Member> members) {
        return members.stream()
                .map(member ->
                        Action.of("Give " + Phrases.count(member.weight(), "vote") + " to " + address(member.addr())));
    }

    Stream<Action> settingsActions(Settings settings) {
        return settings(settings).stream().map(line -> Action.of(line.name() + ": " + line.value()));
    }

    Optional<StockContract> stockContract(Uint64 codeId) {
        return Stream.of(StockContract.values())
                .filter(contract -> network.codeOf(contract).equals(Optional.of(codeId)))
                .findFirst();
    }

    String checksum(Uint64 codeId) {
        try {
            return Bytes.hex(node.checksum(codeId));
        } catch (Refusal noSuchCode) {
            return "unknown, as the chain has no such code";
        }
    }

    String coins(List<Coin> coins) {
        return network.amounts().format(coins);
    }

    /** An amount of a cw20 token. The address is always given, since a token may call itself anything. */
    String tokens(String token, BigInteger amount) {
        Optional<Token> named = parse(token)
                .flatMap(contract -> tokenFacts.computeIfAbsent(
                        contract, unknown -> node.askIfServed(Question.smart(contract, new Cw20Query.TokenInfo()))))
                .filter(facts -> facts.decimals() >= 0 && facts.decimals() <= 18)
                .map(facts -> new Token(token, facts.symbol(), facts.decimals()));
        return SafeText.line(
                named.map(it -> it.format(amount)).orElse(amount + " units") + " of the cw20 token " + token);
    }

    String address(Address address) {
        return address(address.toString());
    }

    String address(String text) {
        return parse(text).map(labels::full).orElse("\"" + text + "\" (not an address of this chain)");
    }

    /** The chain also takes an address in capitals, so that spelling must not escape the review. */
    Optional<Address> parse(String text) {
        try {

            return Optional.of(Address.inMessage(text).requirePrefix(network.prefix()));
        } catch (BadValueException notAnAddress) {
            return Optional.empty();
        }
    }
}
