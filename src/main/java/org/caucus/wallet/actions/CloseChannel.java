package org.caucus.wallet.actions;

import java.util.List;
import java.util.Map;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.ica.ControllerExecute;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.ibc.Controller;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;

/** Closing an interchain account's channel, as is needed to change its ordering. */
final class CloseChannel extends ActionKind {

    CloseChannel() {
        super("close-channel", Kinds.INTERCHAIN, "Close a channel", ChannelInputs.CONTROLLER);
    }

    @Override
    public Where where() {
        return Where.OWN_CHAIN;
    }

    @Override
    protected Map<String, String> usualTexts(Context context) {
        return ChannelInputs.usualTexts(context);
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        Controller controller = ChannelInputs.controller(form);
        if (!controller.isOpen()) {
            throw new Refusal("The channel to " + controller.hostName() + " is not open.");
        }
        if (!controller.closesChannels()) {
            throw new Refusal("A controller of version " + controller.version() + " cannot close its channel.");
        }
        return List.of(CosmosMsg.execute(controller.address(), new ControllerExecute.CloseChannel()));
    }

    @Override
    protected List<Note> remarks(Form form) {
        return List.of(
                Note.info(
                        "The interchain account keeps its address and its funds, and can be used again once a channel is reopened."));
    }
}
