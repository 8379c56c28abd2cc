package org.caucus.ui.notary;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.notary.AssetFile;
import org.caucus.wallet.notary.Credential;
import org.caucus.wallet.notary.Info;
import org.caucus.wallet.notary.SampleIssuer;
import org.caucus.wallet.words.Phrases;
import org.kordamp.ikonli.feather.Feather;

/** The forms about one file: an invoice, a credential, or something to notarise. */
public final class FileForms {

    private static final String SEEN_BY_THE_NODE =
            "The node sees them once you open the review. What is not ticked stays on this computer.";

    private FileForms() {}

    public static Node notarise(NotariseViewModel model) {
        ComboBox<Info> infos = Inputs.choice("info", model.infos, Info::title, model.info);
        infos.setPromptText("Choose…");
        FormPage page = new FormPage(
                "Notarise " + model.fileName(),
                "The whole file becomes public. " + AssetFile.EXACT_BYTES,
                Layouts.card(
                        Inputs.labelled("Under", infos),
                        Callouts.of(model.pricing),
                        Layouts.shownIf(
                                Bindings.isNotEmpty(model.quote),
                                Layouts.column(
                                        12,
                                        Layouts.named("quote", Layouts.facts(model.quote)),
                                        new Separator(),
                                        Layouts.facts(model.checks)))),
                credential("The sender's credential", model.caller, SEEN_BY_THE_NODE),
                credential("The file's credential", model.voucher, SEEN_BY_THE_NODE),
                Layouts.card(
                        Inputs.address(
                                "owner", "Owner, if neither the invoice's own nor the sender", model.owner, model.book),
                        Inputs.text("max-fee", "The most that the notary may take", "Today's fee", model.cap)));
        return SetUpForms.sent(page, model, model::review);
    }

    public static Node update(UpdateInvoiceViewModel model) {
        FormPage page = new FormPage(
                "Update the invoice for " + model.asset.amount().orElseThrow(),
                "What you leave empty stays. An operator can change only the status and the collateral.",
                Texts.withAddresses(model.asset.id().toString()),
                Layouts.card(
                        Inputs.labelled(
                                "Status",
                                Inputs.choice(
                                        "invoice-status",
                                        model.statuses,
                                        name -> Phrases.capitalised(name.toLowerCase(Locale.ROOT)),
                                        model.status)),
                        Inputs.text("collateral", "Collateral reference", model.collateral),
                        Inputs.text("issuance-id", "Issuance id", model.issuanceId),
                        Inputs.address("operator", "New operator", model.operator, model.book),
                        Inputs.address("owner", "New owner", model.owner, model.book)));
        return SetUpForms.sent(page, model, model::review);
    }

    public static Node invoice(NewInvoiceViewModel model) {
        return new FormPage(
                        "Make an invoice",
                        "It is a small file for the notary. Pass it on as an attachment, since one changed byte makes another invoice of it.",
                        Layouts.card(
                                new HBox(
                                        Layouts.APART,
                                        Layouts.growing(Inputs.text(
                                                "invoice-amount", "Amount", "Such as 1000.50", model.amount)),
                                        Inputs.labelled(
                                                "Currency",
                                                Inputs.choice(
                                                        "currency", model.currencies, code -> code, model.currency)),
                                        Inputs.text("due", "Due (optional)", "2027-01-31", model.due)),
                                Inputs.address("owner", "Who is to be paid (optional)", model.owner, model.book),
                                Layouts.shownIf(
                                        model.document.map(Optional::isEmpty),
                                        Inputs.text("invoice-number", "Invoice number", model.number)),
                                Layouts.row(
                                        Buttons.of(
                                                "choose-document",
                                                "Choose its document…",
                                                Feather.FILE,
                                                model::chooseDocument),
                                        Layouts.growing(Texts.of(
                                                model.document.map(
                                                        bill -> bill.map(path -> "The invoice holds the hash of "
                                                                        + path.getFileName()
                                                                        + ", and nothing else of it.")
                                                                .orElse(
                                                                        "Or drop the bill that people read. Only the hash of it, or of the number, goes in.")),
                                                Styles.TEXT_MUTED,
                                                Styles.TEXT_SMALL)))))
                .withFoot(
                        model.activity(),
                        Buttons.of("back", "Cancel", model::close),
                        Buttons.primary("save", "Save…", model::save));
    }

    public static Node credential(IssueViewModel model) {
        return new FormPage(
                        "Issue a test credential",
                        "Its holder chooses which of its claims to disclose.",
                        Callouts.warning(SampleIssuer.CAVEAT),
                        Layouts.card(
                                SetUpForms.lines("claims", "Claims, one on each line", "country = DE", model.claims),
                                new HBox(
                                        24,
                                        Inputs.number("index", "Its number for revocation", "", model.index),
                                        Inputs.number("validity", "Valid for", "", model.validity))),
                        Layouts.card(
                                "For a caller route",
                                new HBox(
                                        24,
                                        Inputs.number("for-info", "NotaryInfo", "", model.info),
                                        Layouts.growing(Inputs.address(
                                                "subject", "The sender that it is for", model.subject, model.book)))),
                        Layouts.card(
                                "For an asset route",
                                Inputs.text(
                                        "for-asset",
                                        "The asset that it vouches for",
                                        "Drop its file, or paste its id",
                                        model.asset)))
                .withFoot(
                        model.activity(),
                        Buttons.of("back", "Cancel", model::close),
                        Buttons.primary("save", "Save…", model::save));
    }

    public static Node presentation(PresentViewModel model) {
        return new FormPage(
                        "Present a credential",
                        "It writes a file that discloses only the claims that you tick, for another program or person.",
                        credential("Your credential", model.picker, "What is not ticked stays out of the file."))
                .withFoot(
                        model.activity(),
                        Buttons.of("back", "Cancel", model::close),
                        Buttons.primary("save", "Save…", model::save));
    }

    private static Node credential(String heading, CredentialPicker picker, String reach) {
        VBox claims = Layouts.column(
                Layouts.CLOSE,
                Layouts.each(
                        Layouts.named(picker.role + "-claims", Layouts.column(Layouts.CLOSE)),
                        picker.rows,
                        FileForms::claim),
                Texts.of(picker.lacking, Styles.DANGER, "field-error"),
                Callouts.warning(Credential.PUBLIC_FOR_GOOD + " " + reach));
        return Layouts.shownIf(
                picker.needed,
                Layouts.card(
                        heading,
                        Layouts.row(
                                Buttons.of(
                                        "choose-" + picker.role, "Choose a credential…", Feather.AWARD, picker::choose),
                                Layouts.growing(Texts.of(
                                        picker.credential.map(
                                                chosen -> chosen.map(found -> "From \"" + found.issuer() + "\"")
                                                        .orElse("Or drop it on the window.")),
                                        Styles.TEXT_MUTED))),
                        Layouts.styled(Callouts.of(picker.activity), "field-error"),
                        Layouts.shownIf(picker.credential.map(Optional::isPresent), claims)));
    }

    private static Node claim(CredentialPicker.Row row) {
        CheckBox box = Layouts.named("disclose", new CheckBox(row.words()));
        box.setMnemonicParsing(false);
        box.setWrapText(true);
        box.selectedProperty().bindBidirectional(row.disclosed());
        if (row.fixed().isEmpty()) {
            return box;
        }
        // It cannot be unticked, but what is about to be published must not fade.
        box.setDisable(true);
        box.setStyle("-fx-opacity: 1");
        return Layouts.row(box, Texts.pill(row.fixed(), "info"));
    }
}
