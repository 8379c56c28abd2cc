package org.caucus.ui.identity;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.protocol.compliance.ProofRequest;
import org.caucus.protocol.json.Json;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.compliance.Proof;
import org.caucus.wallet.words.Fact;
import org.kordamp.ikonli.feather.Feather;

/** The text to be signed, and then the signature to hand to the issuer. */
public final class ProofView extends StackPane {

    public ProofView(ProofViewModel model) {
        getChildren()
                .add(new FormPage(
                                "Sign for an issuer",
                                "The signature shows the issuer that you hold a key. Nothing is sent until its owner submits it.",
                                Layouts.slot(model.request, request -> request(model, request)),
                                Layouts.slot(model.proof, ProofView::proof))
                        .withFoot(
                                model.activity(),
                                Buttons.of("back", "Back", model::close),
                                Layouts.slot(
                                        model.proof,
                                        proof -> Buttons.primary(
                                                "submit-proof",
                                                "Submit it as the owner…",
                                                () -> model.submit(proof)))));
    }

    private static Node request(ProofViewModel model, ProofRequest request) {
        return Layouts.card(
                Layouts.row(
                        Layouts.growing(Texts.heading("What you sign")),
                        Texts.hint("For an Ethereum wallet"),
                        Buttons.copy("Copy the EIP-712 typed data", Json.pretty(request.typedData()))),
                Layouts.facts(Proof.facts(request)),
                Callouts.info(Proof.LASTING),
                Layouts.shownIf(
                        Bindings.isNotEmpty(model.keys),
                        Layouts.row(
                                Inputs.signer("prover", "Sign with", model.keys, model.key),
                                Buttons.of("sign-proof", "Sign", Feather.EDIT_3, () -> model.sign(request)))));
    }

    private static Node proof(Proof proof) {
        VBox card = Layouts.named(
                "proof",
                Layouts.card(
                        Layouts.row(
                                Layouts.growing(Texts.heading("Give both to the issuer")),
                                Buttons.copy("Copy the address and the signature", proof.user() + "\n" + proof.hex())),
                        Layouts.facts(List.of(
                                new Fact("Address", proof.user().toString()), new Fact("Signature", proof.hex())))));
        proof.caveat().map(Callouts::of).ifPresent(card.getChildren()::add);
        return card;
    }
}
