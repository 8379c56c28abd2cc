package org.caucus.ui.contracts;

import java.util.List;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.caucus.cosmos.Coins;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Holder;
import org.caucus.ui.review.ExactText;
import org.caucus.ui.schema.MessageView;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;

/** The views of the Contracts screen's forms. */
public final class ContractForms {

    private ContractForms() {}

    public static Node upload(UploadViewModel model) {
        return page(
                model,
                model::review,
                "Check or upload a wasm file",
                "Whoever uploads a code gains no power over the contracts that are made from it.",
                new WasmFileView(model.file));
    }

    public static Node instantiate(InstantiateViewModel model) {
        VBox admin = Inputs.labelled(
                "Its admin, who can replace its code",
                Inputs.segments(
                        "admin",
                        List.of(InstantiateViewModel.Admin.values()),
                        option -> switch (option) {
                            case SENDER -> "The sender";
                            case OTHER -> "Another address";
                            case NOBODY -> "Nobody, for good";
                        },
                        model.admin));
        return page(
                model,
                model::review,
                "Instantiate code " + model.codeId,
                "This makes a new contract, with an address and a storage of its own.",
                Inputs.text("label", "Label", "A public name for the contract", model.label),
                new MessageView("message", "Message", model.message),
                admin,
                Layouts.shownIf(
                        model.admin.isEqualTo(InstantiateViewModel.Admin.OTHER),
                        Inputs.address("other-admin", "Admin", model.otherAdmin, model.book)),
                funds(model.funds),
                Inputs.text(
                        "salt",
                        "Salt (optional)",
                        "In hexadecimal; it makes the address known beforehand",
                        model.salt));
    }

    public static Node execute(ExecuteViewModel model) {
        return page(
                model,
                model::review,
                "Execute a contract",
                "The review shows what the message would do before anything is signed.",
                new MessageView("message", "Message", model.message),
                funds(model.funds));
    }

    public static Node migrate(MigrateViewModel model) {
        return page(
                model,
                model::review,
                "Migrate a contract",
                "It keeps its address, storage and funds, and runs other code. Only its admin can do this.",
                Inputs.text("code", "New code", "The number under which the code is stored", model.code),
                new MessageView("message", "Message to the new code", model.message));
    }

    public static Node query(QueryViewModel model) {
        Node answer = Layouts.slot(
                model.answer,
                text -> Layouts.named(
                        "answer",
                        Layouts.card(
                                Layouts.row(
                                        Layouts.growing(Texts.heading("Answer")),
                                        Buttons.copy("Copy the answer", text)),
                                ExactText.of(text))));
        FormPage page = new FormPage(
                "Query a contract",
                "Asking is free, and signs nothing. The answer is the node's word.",
                about(model),
                Layouts.card(
                        Inputs.segments(
                                "way",
                                List.of(QueryViewModel.Way.values()),
                                way -> way == QueryViewModel.Way.SMART ? "Ask it" : "Read its storage",
                                model.way),
                        Layouts.shownIf(
                                model.way.isEqualTo(QueryViewModel.Way.SMART),
                                new MessageView("message", "Question", model.message)),
                        Layouts.shownIf(
                                model.way.isEqualTo(QueryViewModel.Way.RAW),
                                Inputs.text(
                                        "storage-key",
                                        "Key",
                                        "Text such as contract_info, 0x and hexadecimal, or MAP/KEY",
                                        model.key))),
                answer);
        model.answer.subscribe(text -> text.ifPresent(shown -> Platform.runLater(() -> page.scrollTo(answer))));
        return page.pinning(Callouts.of(model.activity()))
                .withFoot(
                        model.asking,
                        Buttons.of("back", "Close", model::close),
                        Buttons.primary("ask", "Ask", model::ask));
    }

    private static Node page(ContractForm model, Runnable review, String title, String purpose, Node... inputs) {
        Button go = Buttons.primary("review", "", review);
        go.textProperty()
                .bind(model.sender
                        .map(from -> from instanceof Holder.Dao ? "Go to the proposal…" : "Review…")
                        .orElse("Review…"));
        return new FormPage(title, purpose, about(model), Layouts.card(inputs))
                .signedBy(model.senders, model.activity())
                .withFoot(
                        model.activity(),
                        Buttons.of("back", "Cancel", model::close),
                        go,
                        Layouts.spacer(),
                        Inputs.sender(model.senders, model.sender));
    }

    private static Node about(ContractForm model) {
        return Layouts.shownIf(Bindings.isNotEmpty(model.about), Layouts.named("about", Layouts.facts(model.about)));
    }

    private static Node funds(Field<Coins> funds) {
        return Inputs.text(
                "funds", "Funds to send with it (optional)", "Amounts with their tokens, joined by +", funds);
    }
}
