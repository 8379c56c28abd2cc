package org.caucus.ui.sheet;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.caucus.ui.review.ReviewParts;
import org.caucus.ui.trust.ProofBanner;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.offline.RequestReview;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The offline review, which ends with what this machine could check and what it could not. */
final class RequestSheet extends ReviewSheet {

    RequestSheet(RequestViewModel model) {
        super(model.consent, model::sign, model::cancel);
        RequestReview review = model.review;
        title().set("Review: " + review.heading());
        VBox body = ReviewParts.whole(review.assessment(), review.notes());
        ProofBanner.of(review.proof()).ifPresent(banner -> body.getChildren().add(0, banner));
        body.getChildren()
                .addAll(
                        Layouts.named(
                                "verified",
                                points("good", Feather.CHECK_CIRCLE, "Verified on this machine", review.verified())),
                        Layouts.named(
                                "hearsay",
                                points("caution", Feather.HELP_CIRCLE, "Only the file's word", review.hearsay())));
        Button cancel = Buttons.of("cancel", review.key().isPresent() ? "Cancel" : "Close", model::cancel);
        HBox buttons = Layouts.row(readOn(model.activity.busy().not()), Layouts.spacer(), cancel);
        Button toCode =
                onceConsented(Buttons.of("sign-to-code", "Sign and show a QR code", Feather.GRID, model::signToCode));
        review.key().ifPresent(key -> buttons.getChildren().addAll(toCode, signButton("Sign and save…")));
        fill(body, Layouts.facts(review.facts()), Callouts.of(model.activity), consent(cancel), buttons);
    }

    private static Node points(String tone, Ikon icon, String heading, List<String> lines) {
        VBox words = Layouts.column(Layouts.TIGHT, Texts.of(heading, Styles.TEXT_BOLD));
        lines.forEach(line -> words.getChildren().add(new HBox(6, Texts.fixed("•"), Layouts.growing(Texts.of(line)))));
        return Callouts.of(tone, icon, words);
    }
}
