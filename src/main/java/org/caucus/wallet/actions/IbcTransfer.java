package org.caucus.wallet.actions;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.cw.Timestamp;
import org.caucus.wallet.account.AccountState;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.Look;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.ibc.Controller;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Durations;

/**
 * A payment to another chain. Its timeout is a moment that is fixed in the proposal, so it is counted from the end of the
 * vote: one counted from today would be over before the proposal could pass.
 */
public final class IbcTransfer extends ActionKind {

    /** Slower than chains run. A late timeout only delays a refund, while an early one wastes the vote. */
    private static final Duration SLOW_BLOCK = Duration.ofSeconds(15);

    private static final String USUAL_TIMEOUT = "7 days";

    private static final Input<String> CHANNEL =
            Input.text("channel", "Channel on this chain", "Such as channel-0", IbcTransfer::channel);
    private static final Input<Address> RECIPIENT = new Input<Address>(
                    "recipient",
                    "Recipient on the other chain",
                    "An address with that chain's prefix",
                    Look.Plain.TEXT,
                    IbcTransfer::recipient)
            .required("Enter a recipient.");
    private static final Input<Duration> TIMEOUT = Input.text(
            "timeout",
            "Time to execute and relay it, after voting ends",
            "Such as 7 days, from the end of voting",
            Durations::parse);
    private static final Input<String> MEMO =
            Input.text("memo", "Memo (optional)", "For the other chain, if it needs one", text -> text);

    IbcTransfer() {
        super(
                "ibc-transfer",
                Kinds.FUNDS,
                "IBC transfer",
                CHANNEL,
                RECIPIENT,
                CoinInputs.AMOUNT,
                CoinInputs.TOKEN,
                TIMEOUT,
                MEMO);
    }

    /** A proposal that lacks only its amount. */
    public static Composition funding(Controller controller, Optional<String> channel) {
        IbcTransfer kind = new IbcTransfer();
        Map<String, String> texts = Map.of(
                CHANNEL.name(),
                channel.orElse(""),
                RECIPIENT.name(),
                controller.account().map(Address::toString).orElse(""),
                TIMEOUT.name(),
                USUAL_TIMEOUT);
        return new Composition(
                "Fund the interchain account on " + controller.hostName(),
                "",
                List.of(new TypedAction(kind.id(), texts, null)));
    }

    @Override
    public Optional<String> whyNot(Context context) {
        return context.restrictions().whyNot(Restrictions.Feature.IBC_MESSAGES);
    }

    @Override
    protected Map<String, String> usualTexts(Context context) {
        return Map.of(TIMEOUT.name(), USUAL_TIMEOUT);
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        String memo = form.get(MEMO);
        return List.of(new CosmosMsg.Ibc.Transfer(
                form.get(CHANNEL),
                form.get(RECIPIENT).toString(),
                form.get(CoinInputs.AMOUNT),
                new CosmosMsg.Ibc.Timeout(
                        null, timeout(form.get(TIMEOUT), form.context().account())),
                memo.isEmpty() ? null : memo));
    }

    @Override
    protected List<Note> remarks(Form form) {
        Optional<Note> deadline = form.ifValid(TIMEOUT)
                .map(margin -> timeout(margin, form.context().account()).toInstant())
                .map(end -> Note.info(
                        "If proposed now, it must arrive by " + Durations.moment(end) + ", or the funds come back."));
        return Stream.concat(CoinInputs.available(form).stream(), deadline.stream())
                .toList();
    }

    private static Timestamp timeout(Duration margin, AccountState account) {
        Span period = account.constitution().settings().maxVotingPeriod();
        Uint64 voting = period instanceof Span.Height height
                ? Uint64.of(height.blocks().toBigInteger().multiply(BigInteger.valueOf(SLOW_BLOCK.toSeconds())))
                : ((Span.Time) period).seconds();
        return Timestamp.of(account.at().time().plus(margin)).plusSeconds(voting);
    }

    private static String channel(String text) {
        if (!text.matches("channel-(0|[1-9][0-9]{0,18})")) {
            throw new BadValueException("Write the channel's id, such as channel-0.");
        }
        return text;
    }

    private static Address recipient(String text, Form form) {
        Address address = Address.typed(text);
        // Two chains may share a prefix, and an interchain account, which is longer than a key's address, must be
        // fundable then too.
        if (address.prefix().equals(form.context().network().prefix()) && address.isOfKey()) {
            throw new BadValueException(
                    "This address is of the sending chain. Give one of the chain at the channel's other end.");
        }
        return address;
    }
}
