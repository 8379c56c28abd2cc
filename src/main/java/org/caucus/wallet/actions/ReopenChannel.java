package org.caucus.wallet.actions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.protocol.ica.ChannelOptions;
import org.caucus.protocol.ica.ControllerExecute;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.ibc.Controller;
import org.caucus.wallet.ibc.Link;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Phrases;

/** A new channel to the same interchain account, after the last was closed or its handshake has stalled. */
public final class ReopenChannel extends ActionKind {

    private static final Input<IbcChannel.Order> ORDERING =
            Input.oneOf("ordering", "Ordering", List.of(IbcChannel.Order.values()));

    public ReopenChannel() {
        super("reopen-channel", Kinds.INTERCHAIN, "Reopen a channel", ChannelInputs.CONTROLLER, ORDERING);
    }

    /** The whole proposal, ready to be reviewed. The channel keeps its ordering unless another is given. */
    public static Composition proposal(Controller controller, Optional<IbcChannel.Order> ordering) {
        IbcChannel.Order order = ordering.or(() -> controller.channel().map(IbcChannel::order))
                .or(() -> controller.options().map(ChannelOptions::channelOrdering))
                .orElse(IbcChannel.Order.ORDERED);
        Map<String, String> texts = Map.of(
                ChannelInputs.CONTROLLER.name(),
                controller.address().toString(),
                ORDERING.name(),
                Phrases.lower(order));
        return new Composition(
                "Reopen the channel to " + controller.hostName(),
                controller
                        .account()
                        .map(account ->
                                "The interchain account stays " + account + ", with its funds. Nothing is sent again.")
                        .orElse(""),
                List.of(new TypedAction(new ReopenChannel().id(), texts, null)));
    }

    @Override
    public Where where() {
        return Where.OWN_CHAIN;
    }

    @Override
    protected Map<String, String> usualTexts(Context context) {
        return ChannelInputs.usualTexts(context);
    }

    /** The connection stays, since the account's address hangs on it. Its other end is read from the chain. */
    @Override
    protected List<CosmosMsg> messages(Form form) {
        Controller controller = ChannelInputs.controller(form);
        if (controller.isOpen()) {
            throw new Refusal("The channel to " + controller.hostName() + " is open.");
        }
        if (!controller.opensChannels()) {
            throw new Refusal(
                    "A controller of version " + controller.version() + " cannot open a channel. A relayer must.");
        }
        Link link = controller.link().orElseThrow(() -> new Refusal("The controller's connection is not open."));
        ChannelOptions options = new ChannelOptions(
                link.connection(),
                link.hostConnection(),
                null,
                controller.closesChannels() ? form.get(ORDERING) : null);
        return List.of(CosmosMsg.execute(controller.address(), new ControllerExecute.CreateChannel(options)));
    }

    @Override
    protected List<Note> remarks(Form form) {
        return List.of(
                Note.info(
                        "One timeout closes an ordered channel, but not an unordered one. Hosts on ibc-go 7.5 or 8.1 and later take both."));
    }
}
