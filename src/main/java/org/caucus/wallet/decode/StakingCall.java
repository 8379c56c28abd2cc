package org.caucus.wallet.decode;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.nft.ActiveThreshold;
import org.caucus.protocol.nft.ClaimType;
import org.caucus.protocol.nft.StakingExecute;
import org.caucus.protocol.nft.StakingInstantiate;
import org.caucus.wallet.account.Stakers;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.StakingTerms;

/** Reads a call of a contract in which NFTs are staked for votes. */
record StakingCall(Scope scope, Address contract) {

    /** Unstaking that takes longer than this is no delay but a loss. A block is counted as a second. */
    private static final Uint64 LONGEST_PERIOD = Uint64.of(Duration.ofDays(366).toSeconds());

    static List<Action> terms(StakingInstantiate terms, Scope scope) {
        warnOfLong(Optional.ofNullable(terms.unstakingDuration()), scope);
        String collection = ((StakingInstantiate.Source.Existing) terms.onftCollection()).id();
        return List.of(
                Action.of("NFTs of \"" + collection
                        + "\" are staked in it, and its terms can be changed by whoever sends this"),
                Action.of(StakingTerms.period(Optional.ofNullable(terms.unstakingDuration()))),
                Action.of(StakingTerms.threshold(Optional.ofNullable(terms.activeThreshold()))));
    }

    Action read(StakingExecute message) {
        String name = name();
        if (message instanceof StakingExecute.PrepareStake prepare) {
            return Action.of("Prepare to stake " + tokens(prepare.tokenIds()) + " in " + name);
        }
        if (message instanceof StakingExecute.ConfirmStake confirm) {
            scope.note(new Deed.StakeConfirmation(contract, confirm.tokenIds()));
            warnOfLong(facts().flatMap(facts -> facts.terms().unstakingPeriod()), scope);
            if (!scope.via().isEmpty() && isByItsDao()) {
                scope.raise(
                        Risk.severe(
                                Risk.Code.LOCKOUT,
                                "The account cannot vote on its own proposals, so its own stake counts against every one. Too large a stake locks it for good."));
            }
            return Action.of("Confirm the stake of " + tokens(confirm.tokenIds()) + " in " + name);
        }
        if (message instanceof StakingExecute.Unstake unstake) {
            return Action.of(
                    "Unstake " + tokens(unstake.tokenIds()) + " from " + name + ", which gives up their votes at once");
        }
        if (message instanceof StakingExecute.ClaimNfts claim) {
            return Action.of("Take back from " + name + " "
                    + (claim.type() instanceof ClaimType.Specific some
                            ? tokens(some.tokenIds())
                            : "the NFTs whose unstaking "
                                    + (claim.type() instanceof ClaimType.Legacy ? "began before its upgrade and " : "")
                                    + "has ended"));
        }
        return message instanceof StakingExecute.CancelStake cancel
                ? cancellation(cancel, name)
                : amendment(message, name);
    }

    private Action cancellation(StakingExecute.CancelStake cancel, String name) {
        // The contract passes over a recipient from anyone but its DAO, and without one it touches no staked token.
        boolean byAnother = facts().isPresent() && scope.actor().isPresent() && !isByItsDao();
        if (cancel.recipient() == null || byAnother) {
            return Action.of("Cancel the unfinished stake of " + tokens(cancel.tokenIds()) + " in " + name
                    + ", and return what it holds of them to who began it");
        }
        Optional<Map<String, Address>> stakers = facts().flatMap(facts -> facts.stakersOf(cancel.tokenIds()));
        if (stakers.isEmpty()) {
            scope.raise(
                    Risk.severe(
                            Risk.Code.STAKED_NFT,
                            "Caucus cannot tell whether these NFTs are staked. If they are, their owners lose them for good and keep their votes."));
        } else if (stakers.get().isEmpty()) {
            scope.raise(
                    Risk.warning(
                            Risk.Code.STAKED_NFT,
                            "Nobody has these NFTs staked today. One that is being unstaked, or is staked before the execution, would be lost to its owner."));
        } else {
            stakers.get()
                    .forEach((id, staker) -> scope.raise(Risk.severe(
                            Risk.Code.STAKED_NFT,
                            "The NFT \"" + id + "\" is staked by " + scope.say().address(staker)
                                    + ", who would lose it for good and keep its vote.")));
        }
        return Action.of("Take " + tokens(cancel.tokenIds()) + " out of " + name + " for "
                + scope.recipient(cancel.recipient()));
    }

    private Action amendment(StakingExecute message, String name) {
        if (message instanceof StakingExecute.UpdateConfig update) {
            Optional<Span> period = Optional.ofNullable(update.duration());
            warnOfLong(period, scope);
            return Action.of("Change the terms of " + name, Action.of(StakingTerms.period(period)));
        }
        if (message instanceof StakingExecute.UpdateActiveThreshold update) {
            Optional<ActiveThreshold> threshold = Optional.ofNullable(update.newThreshold());
            riskOf(threshold).ifPresent(scope::raise);
            return Action.of("Change the terms of " + name, Action.of(StakingTerms.threshold(threshold)));
        }
        if (message instanceof StakingExecute.AddHook add) {
            String hook = scope.address(add.addr());
            if (scope.born(contract).isEmpty()) {
                scope.raise(
                        Risk.severe(
                                Risk.Code.ADMIN_CHANGE,
                                hook
                                        + " can block every stake and unstake, and so choose the voters, until it is removed again."));
            }
            return Action.of("Tell " + hook + " of every stake and unstake in " + name);
        }
        Address hook = ((StakingExecute.RemoveHook) message).addr();
        if (scope.say().lookup().isHearsay()
                || scope.say()
                        .lookup()
                        .contract(hook)
                        .filter(known -> known.kind() == ContractKind.STAKERS)
                        .isPresent()) {
            scope.raise(
                    Risk.severe(
                            Risk.Code.ADMIN_CHANGE,
                            "If " + scope.say().address(hook)
                                    + " counts the votes, they no longer follow the stakes: today's stakers keep theirs, and nobody gains any."));
        }
        return Action.of("Stop telling " + scope.address(hook) + " of stakes in " + name);
    }

    private static void warnOfLong(Optional<Span> period, Scope scope) {
        period.filter(span -> (span instanceof Span.Height height ? height.blocks() : ((Span.Time) span).seconds())
                        .reaches(LONGEST_PERIOD))
                .ifPresent(span -> scope.raise(Risk.severe(
                        Risk.Code.STAKED_NFT,
                        "Whoever unstakes waits " + Durations.describe(span) + " for their NFTs.")));
    }

    /** No name is kept for an account's staking contract, but its group, which has one, vouches for it. */
    private String name() {
        Labels labels = scope.say().labels();
        return facts().filter(facts -> labels.of(contract).isEmpty())
                .flatMap(facts -> facts.groups().stream()
                        .flatMap(group -> labels.of(group).stream())
                        .findFirst())
                .map(group -> "the staking contract behind " + group + " (" + contract + ")")
                .orElseGet(() -> scope.say().address(contract));
    }

    private Optional<Risk> riskOf(Optional<ActiveThreshold> threshold) {
        if (ActiveThreshold.letsOneDecide(threshold)) {
            return Optional.of(Risk.warning(
                    Risk.Code.SINGLE_SIGNER, "If all others unstake, one staked NFT can then pass any proposal."));
        }
        String until = " no proposal can be made until enough are, not even one to undo this.";
        return facts().map(facts -> Optional.of(
                                threshold.orElseThrow().needed(facts.terms().supply()))
                        .filter(needed -> needed.compareTo(facts.terms().staked()) > 0)
                        .map(needed -> Risk.severe(
                                Risk.Code.LOCKOUT,
                                "It takes " + Phrases.count(needed, "staked NFT") + ", and there are "
                                        + facts.terms().staked() + ". So" + until)))
                .orElse(Optional.of(Risk.warning(Risk.Code.LOCKOUT, "If fewer NFTs than that are staked," + until)));
    }

    private boolean isByItsDao() {
        return facts().filter(facts -> scope.isActor(facts.terms().dao().toString()))
                .isPresent();
    }

    private Optional<Stakers> facts() {
        return scope.say().lookup().stakers(contract);
    }

    private static String tokens(List<String> ids) {
        List<String> quoted = ids.stream().map(id -> "\"" + id + "\"").toList();
        return ids.isEmpty()
                ? "no NFT"
                : (ids.size() == 1 ? "the NFT " : "the " + ids.size() + " NFTs ") + Phrases.list(quoted);
    }
}
