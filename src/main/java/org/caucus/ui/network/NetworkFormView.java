package org.caucus.ui.network;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.cosmos.KeyStyle;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.FormPage;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.StockContract;
import org.caucus.wallet.profile.Networks;
import org.caucus.wallet.words.Fact;
import org.kordamp.ikonli.feather.Feather;

/** The form of a network, and then what its node said. */
public final class NetworkFormView extends StackPane {

    public NetworkFormView(NetworkFormViewModel model) {
        boolean adding = model.existing.isEmpty();
        VBox name = Inputs.text("network-name", "Name", "Only you see it", model.name);
        name.setDisable(!adding);
        FlowPane registry = Layouts.flow(
                Buttons.of("import-assets", "Read an assetlist.json…", Feather.FOLDER, model::importAssets));
        if (adding) {
            registry.getChildren()
                    .add(0, Buttons.of("import-chain", "Read a chain.json…", Feather.FOLDER, model::importChain));
        }
        Node[] codes = model.codes.entrySet().stream()
                .map(code -> Inputs.text(
                        "code-" + code.getKey().role(), code.getKey().crate(), "Code id", code.getValue()))
                .toArray(Node[]::new);
        VBox inputs = Layouts.column(
                Layouts.APART,
                Layouts.card(
                        name,
                        Inputs.lines("rpc", "RPC address, or several to fall back on", 2, model.endpoints),
                        registry,
                        Texts.of(model.imported, Styles.TEXT_MUTED, Styles.TEXT_SMALL)),
                keys(model),
                Layouts.card(
                        "Only if the node does not tell",
                        sideBySide(
                                Inputs.text("prefix", "Address prefix", "juno", model.prefix),
                                Inputs.text("gas-price", "Gas price", "0.025ujuno", model.gasPrice),
                                Inputs.text(
                                        "gas-margin",
                                        "Gas margin",
                                        Network.USUAL_GAS_MARGIN.toString(),
                                        model.gasMargin))),
                Layouts.card(
                        "Only to create accounts",
                        Texts.hint(
                                "Name the three cw-plus codes now, upload them later, or give a Nomos Factory. The controller is for interchain accounts."),
                        sideBySide(codes),
                        Inputs.text("factory", "Factory address", model.factory)),
                Layouts.card(
                        "Only for the accounts of NFTs",
                        Inputs.text("tba-registry", "Address of a CW83 registry", model.tbaRegistry)));

        ObservableValue<Boolean> answered = model.surveyed.map(Optional::isPresent);
        Button back = Buttons.of("back", "", model::back);
        back.textProperty().bind(answered.map(yes -> yes ? "Back" : "Cancel"));
        Button next = Buttons.primary("next", "", model::next);
        next.textProperty().bind(answered.map(yes -> yes ? "Save" : "Connect"));
        getChildren()
                .add(new FormPage(
                                adding
                                        ? "Add a network"
                                        : "Change " + model.existing.get().name(),
                                "Any CosmWasm chain. Caucus talks only to the nodes that you name, and believes what they say.",
                                Layouts.shownIf(answered.map(yes -> !yes), inputs),
                                Layouts.slot(model.surveyed, NetworkFormView::findings))
                        .inSteps(answered)
                        .withFoot(model.activity(), back, next));
    }

    private static Node keys(NetworkFormViewModel model) {
        ComboBox<KeyStyle> style = Inputs.choice(
                "key-style", FXCollections.observableArrayList(KeyStyle.NAMED), KeyStyle::words, model.keyStyle);
        style.setAccessibleText("The style of the chain's keys");
        return Layouts.card(
                "Keys",
                style,
                Texts.hint(
                        "The node does not tell this. Chains with 0x addresses have Ethereum-style keys, and there a key has a different address."),
                Layouts.shownIf(
                        model.keyStyle.map(KeyStyle::isEthereum),
                        Inputs.text(
                                "key-type",
                                "Type URL of its public keys, if it is none of these",
                                "/mychain.crypto.v1.ethsecp256k1.PubKey",
                                model.keyType)));
    }

    private static Node findings(Networks.Surveyed surveyed) {
        List<Fact> facts = new ArrayList<>(surveyed.network().facts());
        for (StockContract contract : StockContract.values()) {
            surveyed.network().codeOf(contract).ifPresent(id -> facts.add(new Fact(contract.crate(), "Code " + id)));
        }
        VBox card = Layouts.card("Is this the chain that you mean?", Layouts.facts(facts));
        surveyed.notes().stream().map(Callouts::of).forEach(card.getChildren()::add);
        return card;
    }

    private static HBox sideBySide(Node... inputs) {
        HBox row = new HBox(12, inputs);
        Stream.of(inputs).map(Region.class::cast).map(Layouts::growing).forEach(input -> input.setPrefWidth(1));
        return row;
    }
}
