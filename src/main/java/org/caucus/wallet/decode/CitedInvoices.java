package org.caucus.wallet.decode;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.vote.Status;
import org.caucus.wallet.account.Docket;
import org.caucus.wallet.notary.Asset;
import org.caucus.wallet.notary.AssetFile;
import org.caucus.wallet.notary.Citations;
import org.caucus.wallet.notary.NotaryReader;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Phrases;

/**
 * Sets the invoices that a proposal cites beside its messages, and looks for other proposals that cite them.
 *
 * @param vote the contract that keeps the account's proposals, if it is known
 * @param id absent until the proposal is made
 */
record CitedInvoices(Scope scope, Optional<Address> vote, Optional<Uint64> id) {

    private static final Set<Status> NEVER_PAYS =
            EnumSet.of(Status.REJECTED, Status.CLOSED, Status.VETOED, Status.EXECUTION_FAILED);

    /** To be called once the proposal's messages have been read. */
    List<Action> in(String description) {
        Stream<Action> unreadable = Citations.unreadableIn(description).stream()
                .map(line -> Action.of("Its line \"" + Phrases.clipped(line)
                        + "\" names no asset id, so no invoice was looked up for it"));
        return Stream.concat(Citations.in(description).stream().map(this::cited), unreadable)
                .toList();
    }

    private Action cited(AssetId invoice) {
        String lead = "It cites the invoice " + invoice;
        Optional<NotaryReader> notary = scope.say().lookup().notary();
        if (notary.isEmpty() || vote.isEmpty()) {
            doubt(
                    "The invoice was not checked, as no chain was asked: it may not be notarised, or may have been paid before.");
            return Action.of(lead + ", which was not checked");
        }
        Optional<Asset> asset;
        try {
            asset = notary.get().requireServed().asset(invoice);
        } catch (Refusal | BadValueException notTold) {
            doubt("The invoice " + invoice + " could not be looked up. " + notTold.getMessage());
            return Action.of(lead + ", which could not be looked up", precedents(invoice, others -> List.of()));
        }
        if (asset.isEmpty()) {
            doubt("The invoice " + invoice + " is not notarised. " + AssetFile.EXACT_BYTES);
            return Action.of(lead + ", which is not notarised", precedents(invoice, others -> List.of()));
        }
        Asset found = asset.get();
        judge(found);
        return Action.of(
                        lead + (found.invoice().isPresent() ? "" : ", which is only a document"),
                        NotaryActions.listed(found.facts(scope.say().labels())))
                .with(precedents(invoice, others -> notary.get().sameBills(found, others)));
    }

    private void judge(Asset asset) {
        if (asset.invoice().isEmpty()) {
            doubt("What it cites is notarised as a document, which has no amount, and not as an invoice.");
        } else if (scope.agenda()
                .all(Deed.Payout.class)
                .flatMap(payout -> scope.say().parse(payout.recipient()).stream())
                .noneMatch(asset.owner()::equals)) {
            doubt("The invoice belongs to " + scope.say().address(asset.owner())
                    + ", and nothing here goes to that address.");
        }
    }

    /**
     * Raises a risk for each other proposal that cites it, or one for not knowing.
     *
     * @param twins picks the invoices that are the same bill under another id
     */
    private List<Action> precedents(AssetId invoice, UnaryOperator<List<AssetId>> twins) {
        try {
            List<Docket.Item> others = rivals();
            List<AssetId> sameBills = twins.apply(others.stream()
                    .flatMap(other -> Citations.in(other.description()).stream())
                    .filter(cited -> !cited.equals(invoice))
                    .distinct()
                    .toList());
            List<Risk> risks = others.stream()
                    .flatMap(other -> repetition(other, invoice, sameBills).stream())
                    .toList();
            risks.forEach(scope::raise);
            return risks.isEmpty() ? List.of(Action.of("No earlier proposal of this account cites it")) : List.of();
        } catch (Refusal | BadValueException unread) {
            scope.raise(Risk.severe(
                    Risk.Code.DUPLICATE_INVOICE,
                    "Caucus could not read all of the account's proposals, so one of them may have paid the invoice "
                            + invoice + ". " + unread.getMessage()));
            return List.of();
        }
    }

    /** Those before this proposal; and while it can still pay, any later one that has been executed first. */
    private List<Docket.Item> rivals() {
        List<Docket.Item> all = scope.say().lookup().allProposals(vote.orElseThrow());
        if (id.isEmpty()) {
            return all;
        }
        Docket.Item own = all.stream()
                .filter(item -> item.id().equals(id.get()))
                .findFirst()
                .orElseThrow(() -> new Refusal("The node's list lacks proposal " + id.get() + "."));
        boolean canPay = own.status() != Status.EXECUTED && !NEVER_PAYS.contains(own.status());
        return all.stream()
                .filter(other -> other.id().isBelow(own.id()) || (canPay && other.status() == Status.EXECUTED))
                .toList();
    }

    private static Optional<Risk> repetition(Docket.Item other, AssetId invoice, List<AssetId> sameBills) {
        List<AssetId> cited = Citations.in(other.description());
        String lead = "Proposal %s, \"%s\", which is %s, cites "
                .formatted(other.id(), Phrases.clipped(other.title()), Phrases.words(other.status()));
        if (!cited.contains(invoice)) {
            return cited.stream()
                    .filter(sameBills::contains)
                    .findFirst()
                    .map(
                            twin -> Risk.warning(
                                    Risk.Code.DUPLICATE_INVOICE,
                                    lead + twin
                                            + ", another file with the same owner, amount, due date and document as this invoice."));
        }
        String text = lead + "the invoice " + invoice + " too. ";
        return Optional.of(
                NEVER_PAYS.contains(other.status())
                        ? Risk.warning(Risk.Code.DUPLICATE_INVOICE, text + "That one has not paid it.")
                        : Risk.severe(
                                Risk.Code.DUPLICATE_INVOICE,
                                text
                                        + (other.status() == Status.EXECUTED
                                                ? "This would pay it a second time."
                                                : "Both could be executed.")));
    }

    private void doubt(String text) {
        scope.raise(Risk.warning(Risk.Code.UNVERIFIED_INVOICE, text));
    }
}
