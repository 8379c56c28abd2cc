package org.caucus.wallet.signing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.caucus.cosmos.Coin;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Assessment;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Fact;

/**
 * All that a signer is shown before signing.
 *
 * @param estimate the gas that the simulation used; absent where the node does not simulate
 */
public record Review(
        String heading,
        Network network,
        Identity signer,
        Assessment assessment,
        List<Note> intentNotes,
        OptionalLong estimate,
        Gas gas) {

    public List<Action> actions() {
        return assessment.actions();
    }

    public List<Risk> risks() {
        return assessment.risks();
    }

    public long gasLimit() {
        return gas.limit(estimate);
    }

    /** Until it has one, it cannot be signed. */
    public boolean needsGasLimit() {
        return gasLimit() == 0;
    }

    public Coin fee() {
        return gas.fee(network.gasPrice(), estimate);
    }

    public String feeText() {
        return needsGasLimit()
                ? "Unknown until you give a gas limit"
                : network.amounts().format(fee());
    }

    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        if (estimate.isEmpty()) {
            notes.add(
                    Note.warning(
                            "This node does not simulate transactions, so the effects are unknown: it may fail and still cost its fee."));
        } else if (gasLimit() < estimate.getAsLong()) {
            notes.add(Note.warning(
                    "The gas limit is below the estimate, so it will probably fail and still cost its fee."));
        }
        Coin usual = network.gasPrice().feeFor(gasLimit());
        if (!fee().denom().equals(usual.denom()) || fee().amount().compareTo(usual.amount()) < 0) {
            notes.add(Note.warning("The network's gas price asks for "
                    + network.amounts().format(usual) + ", so the node may refuse this fee."));
        }
        notes.addAll(intentNotes);
        return notes;
    }

    /** Where it is signed, by whom, and at what cost. */
    public List<Fact> facts() {
        String gasText = String.format(Locale.ROOT, ", for up to %,d gas", gasLimit())
                + (estimate.isEmpty() ? "" : String.format(Locale.ROOT, " (estimate: %,d)", estimate.getAsLong()));
        return List.of(
                new Fact(
                        "Network",
                        network.name() + " (" + network.chainId() + (network.playMoney() ? ", play money)" : ")")),
                new Fact("Signer", signer.name() + " (" + signer.address() + ")"),
                new Fact("Fee", feeText() + (needsGasLimit() ? "" : gasText)));
    }

    Review noting(List<Note> further) {
        return new Review(
                heading,
                network,
                signer,
                assessment,
                Stream.concat(intentNotes.stream(), further.stream()).toList(),
                estimate,
                gas);
    }

    Review with(Gas chosen) {
        return new Review(heading, network, signer, assessment, intentNotes, estimate, chosen);
    }
}
