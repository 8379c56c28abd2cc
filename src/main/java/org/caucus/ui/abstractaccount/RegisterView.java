package org.caucus.ui.abstractaccount;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.abstractaccount.AbstractAccounts;
import org.caucus.wallet.abstractaccount.Site;
import org.caucus.wallet.words.Phrases;
import org.kordamp.ikonli.feather.Feather;

/** The form for a new abstract account, with its address under it. */
public final class RegisterView extends StackPane {

    private static final String KEY_HINT =
            "A public key, the name of one of your keys, or an address that has signed before. Others copy theirs under Keys.";

    public RegisterView(RegisterViewModel model) {
        VBox signers = Layouts.card(
                "Who signs for it",
                Inputs.segments(
                        "proxy",
                        List.of(RegisterViewModel.Kind.values()),
                        kind -> Phrases.capitalised(Phrases.words(kind)),
                        model.kind),
                Layouts.shownIf(
                        model.kind.isEqualTo(RegisterViewModel.Kind.ONE_KEY),
                        Layouts.column(
                                Layouts.CLOSE,
                                Inputs.text("key", "Key", model.key),
                                Texts.hint(KEY_HINT),
                                ownKeys(model))),
                Layouts.shownIf(
                        model.kind.isEqualTo(RegisterViewModel.Kind.SEVERAL_KEYS),
                        Layouts.column(
                                Layouts.CLOSE,
                                Inputs.lines("proxy-keys", "Keys, one on each line", 3, model.keys),
                                Texts.hint(KEY_HINT),
                                ownKeys(model),
                                Inputs.number("threshold", "Threshold", "of them must sign", model.threshold))),
                Layouts.shownIf(
                        model.kind.isEqualTo(RegisterViewModel.Kind.OTHER_CODE),
                        Layouts.column(
                                Layouts.CLOSE,
                                Inputs.labelled(
                                        "Supported code",
                                        Inputs.choice("code", model.codes, AbstractAccounts.Code::words, model.code)),
                                Inputs.lines(
                                        "message", "The JSON that the code is instantiated with", 3, model.message))));
        getChildren()
                .add(new FormPage(
                                "New abstract account",
                                "Its address follows from its creator, its code and the salt. The built-in proxies never change their keys.",
                                Layouts.card(Inputs.text("abstract-name", "Your name for it", model.name)),
                                signers,
                                Layouts.card(
                                        Inputs.text(
                                                "funds",
                                                "Funds for its fees (optional)",
                                                "Such as 10 " + model.feeSymbol(),
                                                model.funds),
                                        Inputs.text(
                                                "salt",
                                                "Salt (optional)",
                                                "By default, the first free number",
                                                model.salt),
                                        Inputs.signer("creator", "Registered by", model.creators, model.creator)))
                        .signedBy(model.creators, model.activity())
                        .pinning(Layouts.named("predicted", Layouts.slot(model.site, RegisterView::site)))
                        .pinning(Callouts.of(model.predicting))
                        .withFoot(
                                model.activity(),
                                Buttons.of("back", "Cancel", model::cancel),
                                Buttons.primary("review", "Review…", model::review)));
    }

    private static Node site(Site site) {
        return Layouts.row(
                Texts.fixed("It will be at", Styles.TEXT_MUTED),
                Texts.withAddresses(site.address().toString()),
                Buttons.copy(site.address()));
    }

    private static Node ownKeys(RegisterViewModel model) {
        return Layouts.each(
                Layouts.flow(),
                model.ownKeys,
                key -> Buttons.of("use-key", key.name(), Feather.PLUS, () -> model.use(key), Styles.SMALL));
    }
}
