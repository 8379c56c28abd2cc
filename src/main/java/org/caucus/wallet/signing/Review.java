package org.caucus.wallet.signing;

import java.util.List;
import org.caucus.cosmos.Coin;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Fact;

/** All that a signer is shown before signing. */
public record Review(
        String heading,
        Network network,
        Identity signer,
        List<Action> actions,
        List<Note> notes,
        Coin fee,
        long gasLimit) {

    public String feeText() {
        return network.amounts().format(fee);
    }

    /** Where it is signed, by whom, and at what cost. */
    public List<Fact> facts() {
        return List.of(
                new Fact(
                        "Network",
                        network.name() + " (" + network.chainId() + (network.playMoney() ? ", play money)" : ")")),
                new Fact("Signer", signer.name() + " (" + signer.address() + ")"),
                new Fact("Fee", feeText()));
    }
}
