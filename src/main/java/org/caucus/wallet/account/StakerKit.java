package org.caucus.wallet.account;

import static java.util.Objects.requireNonNull;
import static org.caucus.wallet.network.ContractKind.STAKERS;
import static org.caucus.wallet.network.ContractKind.STAKING;
import static org.caucus.wallet.network.ContractKind.VOTE;
import static org.caucus.wallet.network.ContractKind.WALLET;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.onft.Denom;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.nft.ActiveThreshold;
import org.caucus.protocol.nft.StakersInstantiate;
import org.caucus.protocol.nft.StakingExecute;
import org.caucus.protocol.nft.StakingInstantiate;
import org.caucus.protocol.proxy.WalletExecute;
import org.caucus.protocol.proxy.WalletInstantiate;
import org.caucus.protocol.vote.VoteInstantiate;
import org.caucus.wallet.account.Restrictions.Feature;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Onfts;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Phrases;

/**
 * Makes an account whose members are stakers. A staking contract obeys whoever created it, so the Wallet must do that: the
 * creator is its admin for the length of the transaction, and hands over to the Vote contract in the last message.
 */
public record StakerKit(Network network, Node node) {

    static final String ONLY_STAKERS_PROPOSE =
            "Only stakers may propose, as anyone else could while the DAO is not active.";

    /** What such an account cannot have. It asks the chain nothing. */
    public Restrictions restrictions() {
        Map<Feature, String> reasons = new EnumMap<>(Map.of(Feature.OPEN_SUBMISSION, ONLY_STAKERS_PROPOSE));
        if (!network.codeIds()
                .keySet()
                .containsAll(Stream.of(WALLET, VOTE, STAKING, STAKERS)
                        .map(ContractKind::role)
                        .toList())) {
            reasons.put(
                    Feature.CREATION,
                    "Stakers can be members only in the sandbox, which has the contract that counts them.");
        }
        return new Restrictions(reasons);
    }

    /** The address of each contract follows from who creates it, and the Wallet creates all but itself. */
    public Account predict(StakerPlan plan, Address creator) {
        Address wallet = address(WALLET, creator, plan);
        return new Account(
                plan.name(),
                Account.Kind.NOMOS,
                wallet,
                address(STAKERS, wallet, plan),
                address(VOTE, wallet, plan),
                null);
    }

    /** Refuses a plan that cannot work, and otherwise says what its creator should know. */
    public List<Note> check(StakerPlan plan, Labels labels) {
        restrictions().require(Feature.CREATION);
        StakerPlan.faultOf(plan.settings()).ifPresent(fault -> {
            throw new Refusal(fault);
        });
        Denom collection = Onfts.collection(node, plan.collection());
        BigInteger supply = Onfts.supply(node, plan.collection());
        plan.activeThreshold()
                .filter(ActiveThreshold.AbsoluteCount.class::isInstance)
                .map(rule -> rule.needed(supply))
                .filter(needed -> needed.compareTo(supply) > 0)
                .ifPresent(needed -> {
                    throw new Refusal("%s NFTs cannot be staked, as the collection has %s.".formatted(needed, supply));
                });
        List<Note> notes = new ArrayList<>(List.of(
                Outsiders.minter(Address.parse(collection.getCreator()), plan.collection(), labels), plan.risk()));
        if (plan.activeThreshold()
                .filter(rule -> rule.needed(supply).equals(supply))
                .isPresent()) {
            notes.add(Note.warning("Every NFT must be staked, so one holder, or one lost NFT, stops all proposals."));
        }
        return notes;
    }

    List<CosmosMsg> messages(StakerPlan plan, Address creator) {
        Account account = predict(plan, creator);
        Address wallet = account.wallet();
        Address staking = stakingOf(plan, wallet);
        BiFunction<ContractKind, Object, CosmosMsg> instantiate = (kind, message) -> new CosmosMsg.Wasm.Instantiate2(
                wallet.toString(),
                codeOf(kind),
                "Super Account " + Phrases.lower(kind),
                Json.write(message),
                List.of(),
                Bytes.utf8(plan.salt()));
        List<CosmosMsg> byWallet = List.of(
                instantiate.apply(
                        STAKING,
                        new StakingInstantiate(
                                new StakingInstantiate.Source.Existing(plan.collection()),
                                plan.unstakingPeriod().orElse(null),
                                plan.activeThreshold().orElse(null))),
                instantiate.apply(STAKERS, new StakersInstantiate(staking)),
                CosmosMsg.execute(staking, new StakingExecute.AddHook(account.group())),
                instantiate.apply(VOTE, VoteInstantiate.of(account.group(), wallet, null, plan.settings())));
        return List.of(
                instantiate.apply(WALLET, new WalletInstantiate(List.of(creator), true, null)),
                CosmosMsg.execute(wallet, new WalletExecute.Execute(byWallet)),
                CosmosMsg.execute(wallet, new WalletExecute.UpdateAdmins(List.of(account.vote()))));
    }

    Address stakingOf(StakerPlan plan, Address wallet) {
        return address(STAKING, wallet, plan);
    }

    private Address address(ContractKind kind, Address creator, StakerPlan plan) {
        return DerivedAddresses.predictableContract(node.checksum(codeOf(kind)), creator, Bytes.utf8(plan.salt()));
    }

    private Uint64 codeOf(ContractKind kind) {
        restrictions().require(Feature.CREATION);
        return requireNonNull(network.codeIds().get(kind.role()));
    }
}
