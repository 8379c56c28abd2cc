package org.caucus.wallet.actions;

import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.Look;
import org.caucus.wallet.ibc.Controller;
import org.caucus.wallet.words.Phrases;

/** The controller, for the kinds that open and close its channel. */
final class ChannelInputs {

    static final Input<Address> CONTROLLER = new Input<Address>(
                    "controller",
                    "Interchain controller",
                    "Its address",
                    Look.Plain.TEXT,
                    (text, form) -> form.context().address(text))
            .required("Choose a controller.")
            .among(context -> context.controllers().stream()
                    .map(address -> Controller.read(context.node(), address))
                    .map(each -> new Look.Option(
                            each.address().toString(),
                            "To " + each.hostName() + " (" + Phrases.shortened(each.address()) + ")"))
                    .toList());

    private ChannelInputs() {}

    static Map<String, String> usualTexts(Context context) {
        return context.controllers().size() == 1
                ? Map.of(CONTROLLER.name(), context.controllers().get(0).toString())
                : Map.of();
    }

    static Controller controller(Form form) {
        return Controller.read(form.context().node(), form.get(CONTROLLER));
    }
}
