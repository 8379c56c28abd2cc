package org.caucus.wallet.account;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.nft.ActiveThreshold;
import org.caucus.protocol.nft.OnftMessages;
import org.caucus.protocol.nft.StakersInstantiate;
import org.caucus.protocol.nft.StakingExecute;
import org.caucus.protocol.nft.StakingQuery;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Onfts;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.SafeText;

/**
 * A staking contract's terms, as they are now. It is known by its answers, whatever its code.
 *
 * @param dao the only one who can change the terms
 * @param staked as the next block will count, and so a proposal that is made now
 */
public record StakingContract(
        Address address,
        String version,
        Address dao,
        String collection,
        Optional<Span> unstakingPeriod,
        Optional<ActiveThreshold> threshold,
        List<Address> hooks,
        BigInteger supply,
        BigInteger staked) {
    /** Power at a height is that at its start, so the latest block's changes show only at a height that is yet to come. */
    public static final Uint64 FROM_NOW_ON = Uint64.of(Long.MAX_VALUE);

    /** The one whose stakers are the account's members, if that is how it has them. */
    public static Optional<Address> governing(Node node, Account account) {
        return Optional.ofNullable(account.membership()).flatMap(members -> behind(node, members));
    }

    /** The staking contract that a group or a voting module takes its members from. */
    public static Optional<Address> behind(Node node, Address members) {
        Optional<ContractKind> kind = ContractKind.of(node, members);
        if (kind.isEmpty()) {
            return Optional.of(members).filter(unfamiliar -> isAt(node, unfamiliar));
        }
        return switch (kind.get()) {
            case STAKING -> Optional.of(members);
            case STAKERS -> node.ask(Question.raw(members, Bytes.utf8(StakersInstantiate.KEY), Address.class));
            default -> Optional.empty();
        };
    }

    public static boolean isAt(Node node, Address address) {
        return node.askIfServed(Question.smart(address, new StakingQuery.Config()))
                .isPresent();
    }

    public static StakingContract read(Node node, Address address) {
        StakingQuery.Terms terms = node.askIfServed(Question.smart(address, new StakingQuery.Config()))
                .orElseThrow(() -> new Refusal(address + " is not a contract for staking NFTs."));
        return new StakingContract(
                address,
                node.version(address)
                        .map(built -> SafeText.line(built.version()))
                        .orElse(""),
                node.smart(address, new StakingQuery.Dao()),
                terms.onftCollectionId(),
                Optional.ofNullable(terms.unstakingDuration()),
                Optional.ofNullable(node.smart(address, new StakingQuery.ThresholdOfActivity())
                        .activeThreshold()),
                node.smart(address, new StakingQuery.Hooks()).hooks(),
                Onfts.supply(node, terms.onftCollectionId()),
                node.smart(address, new StakingQuery.TotalPowerAtHeight(FROM_NOW_ON))
                        .power());
    }

    /** How many must be staked for the DAO to take proposals. */
    public BigInteger needed() {
        return threshold.map(rule -> rule.needed(supply)).orElse(BigInteger.ZERO);
    }

    public Optional<String> whyInactive() {
        return staked.compareTo(needed()) >= 0
                ? Optional.empty()
                : Optional.of(
                        "The DAO is not active, so it takes no proposals: %s of the collection's %s NFTs must be staked, and %s %s."
                                .formatted(needed(), supply, staked, staked.equals(BigInteger.ONE) ? "is" : "are"));
    }

    /** The three steps of a stake. They must go together: a preparation outlives a sale, and its preparer could take the token back. */
    public List<CosmosMsg> stake(Address holder, List<String> ids) {
        List<CosmosMsg> steps = new ArrayList<>();
        steps.add(CosmosMsg.execute(address, new StakingExecute.PrepareStake(ids)));
        ids.forEach(id -> steps.add(OnftMessages.transfer(collection, id, holder, address)));
        steps.add(CosmosMsg.execute(address, new StakingExecute.ConfirmStake(ids)));
        return steps;
    }
}
