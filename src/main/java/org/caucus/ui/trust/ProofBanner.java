package org.caucus.ui.trust;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Node;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.proof.Proof;
import org.kordamp.ikonli.feather.Feather;

/** Says whether a request's proposal is proven. */
public final class ProofBanner {

    private ProofBanner() {}

    /** Nothing for a request that names no proposal. */
    public static Optional<Node> of(Proof proof) {
        return Optional.of(proof).filter(Proof::isDue).map(due -> Layouts.named("proof", callout(due)));
    }

    private static Node callout(Proof proof) {
        if (proof instanceof Proof.Verified) {
            return Callouts.of("good", Feather.SHIELD, Texts.of(proof.finding(), Styles.TEXT_BOLD));
        }
        return proof instanceof Proof.Invalid
                ? Callouts.of(new Problem(proof.finding(), ""))
                : Callouts.warning(proof.finding());
    }
}
