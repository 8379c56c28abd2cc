package org.caucus.wallet.tba;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/**
 * An NFT before a registry, with or without an account, and who may do what about that.
 *
 * @param holder absent once the NFT is burned
 */
public record Binding(
        Address registry,
        TbaRegistry.Version version,
        TokenInfo token,
        Optional<Address> holder,
        Optional<BoundAccount> account) {
    public static String nameOf(TokenInfo token) {
        return SafeText.line("the NFT \"" + token.id() + "\" of \"" + token.collection() + "\"");
    }

    public BoundAccount existing() {
        return account.orElseThrow(() -> new Refusal(noAccount()));
    }

    /** Why the actor cannot take the step now. It holds a seller back even where the contract would not. */
    public Optional<String> whyNot(BoundStep step, Address actor, Labels labels) {
        if (account.isPresent() == (step == BoundStep.CREATE)) {
            return Optional.of(account.map(made -> "This NFT has an account already: " + made.address() + ".")
                    .orElseGet(this::noAccount));
        }
        if (step == BoundStep.FREEZE) {
            return whyNotFreeze(existing(), actor);
        }
        if (account.filter(BoundAccount::nftStaked).isPresent()) {
            return Optional.of("The NFT is in a staking contract. Unstake and claim it first.");
        }
        if (!holder.equals(Optional.of(actor))) {
            return Optional.of(
                    holder.map(other -> "Only the NFT's holder can do that, and that is " + labels.full(other) + ".")
                            .orElse("The NFT is burned, so nobody can use its account."));
        }
        return account.flatMap(made -> whyNotAsHolder(step, made));
    }

    public void require(BoundStep step, Address actor, Labels labels) {
        whyNot(step, actor, labels).ifPresent(reason -> {
            throw new Refusal(reason);
        });
    }

    /** What the holder should know of the account as it stands. */
    public List<Note> notes() {
        return account.map(BoundAccount::state).stream()
                .flatMap(state -> switch (state) {
                    case ACTIVE -> Stream.<Note>empty();
                    case FROZEN ->
                        Stream.of(Note.info("Nothing can be spent until its owner unfreezes it. It still receives."));
                    case AWAITS_TAKE_OVER ->
                        Stream.of(
                                Note.warning(
                                        "The NFT has changed hands. Its holder must take the account over, and should at once: some builds obey the seller until then."));
                    case NFT_STAKED ->
                        Stream.of(Note.info(
                                "A staking contract holds the NFT. Its staker can use the account once it is back."));
                    case ORPHANED ->
                        Stream.of(Note.warning(
                                "The NFT is burned, so nobody can spend what the account holds or is sent."));
                })
                .toList();
    }

    private static Optional<String> whyNotAsHolder(BoundStep step, BoundAccount made) {
        BoundAccount.State state = made.state();
        if (step == BoundStep.RESET) {
            return Optional.empty();
        }
        if (state == BoundAccount.State.AWAITS_TAKE_OVER) {
            return Optional.of("The account still has the NFT's last holder as its owner. Take it over first.")
                    .filter(reason -> step != BoundStep.TAKE_OVER);
        }
        if (step == BoundStep.TAKE_OVER) {
            return Optional.of("The NFT's holder owns the account already.");
        }
        return made.frozen() == (step == BoundStep.UNFREEZE)
                ? Optional.empty()
                : Optional.of(
                        made.frozen() ? "The account is frozen. Unfreeze it first." : "The account is not frozen.");
    }

    private static Optional<String> whyNotFreeze(BoundAccount made, Address actor) {
        if (made.frozen()) {
            return Optional.of("The account is frozen already.");
        }
        return Optional.of("Only its owner can freeze the account, as long as they hold the NFT.")
                .filter(reason -> made.state() == BoundAccount.State.ACTIVE
                        && !made.owner().equals(Optional.of(actor)));
    }

    private String noAccount() {
        return Phrases.capitalised(nameOf(token)) + " has no account yet.";
    }
}
