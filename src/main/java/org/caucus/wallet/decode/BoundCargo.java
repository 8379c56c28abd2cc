package org.caucus.wallet.decode;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.tba.Binding;
import org.caucus.wallet.tba.BoundAccount;

/** Tells what else moves, or is lost, with an NFT that has an account in the network's registry. */
record BoundCargo(Scope scope, TokenInfo token) {
    /** Accounts may hold each other's NFTs in a ring. */
    private static final int LONGEST_CHAIN = 32;

    List<Action> goingTo(String recipient) {
        Optional<Lookup.Contract> contract =
                scope.say().parse(recipient).flatMap(scope.say().lookup()::contract);
        contract.filter(known -> known.kind() == ContractKind.TBA_ACCOUNT
                        && !scope.say().lookup().isHearsay())
                .ifPresent(known -> checkWayOut(known.address()));
        boolean staking =
                contract.filter(known -> known.kind() == ContractKind.STAKING).isPresent();
        return laden(account -> {
            scope.raise(Risk.warning(
                    Risk.Code.BOUND_ASSETS,
                    holds(account) + ". These assets go with the NFT"
                            + (staking
                                    ? ": nobody can spend them until it is out of the staking contract."
                                    : ", to " + scope.say().address(recipient) + ".")));
            return "Its account " + scope.say().address(account.address()) + " goes with it, holding "
                    + assets(account);
        });
    }

    List<Action> burning() {
        return laden(account -> {
            scope.raise(
                    Risk.severe(Risk.Code.BOUND_ASSETS, holds(account) + ". Without the NFT, nobody can spend that."));
            return "Its account " + scope.say().address(account.address()) + " is lost with it, holding "
                    + assets(account);
        });
    }

    /** A registry that cannot be read must not keep anyone from the rest of the review. */
    private List<Action> laden(Function<BoundAccount, String> words) {
        try {
            return Optional.ofNullable(scope.say().network().tbaRegistry())
                    .flatMap(registry -> scope.say().lookup().boundAccount(registry, token))
                    .filter(account -> !account.assets().isEmpty())
                    .map(account -> List.of(Action.of(words.apply(account))))
                    .orElse(List.of());
        } catch (Refusal unreadable) {
            scope.raise(
                    Risk.warning(
                            Risk.Code.BOUND_ASSETS,
                            "The registry of NFT accounts, or an account in it, cannot be read. Caucus cannot tell whether assets go with an NFT."));
            return List.of();
        }
    }

    /** Only the holder of an account's NFT can take anything out, and that must not depend on this very NFT. */
    private void checkWayOut(Address recipient) {
        Optional<BoundAccount> first = scope.say().lookup().boundAccountAt(recipient);
        boolean locked = Stream.iterate(
                        first,
                        Optional::isPresent,
                        account -> account.flatMap(BoundAccount::holder)
                                .flatMap(scope.say().lookup()::boundAccountAt))
                .limit(LONGEST_CHAIN)
                .flatMap(Optional::stream)
                .anyMatch(account ->
                        account.token().equals(token) || account.holder().isEmpty());
        String name = scope.say().address(recipient);
        if (first.isEmpty()) {
            scope.raise(Risk.severe(
                    Risk.Code.STRANDED_NFT,
                    name + " is no NFT's account any more, or never was. An NFT that it gets may be lost."));
        } else if (locked) {
            scope.raise(Risk.severe(
                    Risk.Code.STRANDED_NFT,
                    "Only this very NFT, or a burned one, commands " + name + ". Nobody could take it out again."));
        }
    }

    private String holds(BoundAccount account) {
        return "The account of " + Binding.nameOf(token) + " holds " + assets(account);
    }

    private String assets(BoundAccount account) {
        return account.assets().summary(scope.say().network().amounts());
    }
}
