package org.caucus.wallet.actions;

import com.google.protobuf.Message;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.ica.HostQuery;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.Look;
import org.caucus.wallet.review.Note;

/** A query that the host answers at this point of the packet. The answer comes back with the acknowledgement. */
final class AskHost extends ActionKind {

    private enum Subject {
        BALANCES,
        STAKES,
        VALIDATORS,
        STAKING_TOKEN,
        TOKEN_NAMES,
        BALANCE,
        SUPPLY,
        TOKEN_NAME,
        STAKE,
        VALIDATOR
    }

    private static final Input<Subject> SUBJECT = Input.oneOf("query", "Ask for", List.of(Subject.values()));

    private static final Input<Address> HOLDER = new Input<>(
            "address",
            "Whose (optional)",
            "For balances and stakes; empty for the interchain account",
            Look.Plain.TEXT,
            (text, form) ->
                    text.isBlank() ? form.context().sender() : form.context().address(text));

    private static final Input<String> OF = new Input<>(
            "of",
            "Which token or validator",
            "For a single balance, supply, name, stake or validator",
            Look.Plain.TEXT,
            AskHost::of);

    AskHost() {
        super("host-query", Kinds.INTERCHAIN, "Ask the host", SUBJECT, HOLDER, OF);
    }

    @Override
    public Where where() {
        return Where.HOST;
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        String holder = form.get(HOLDER).toString();
        HostQuery query = switch (form.get(SUBJECT)) {
            case BALANCES -> new HostQuery.Bank.AllBalances(holder);
            case STAKES -> new HostQuery.Staking.AllDelegations(holder);
            case VALIDATORS -> new HostQuery.Staking.AllValidators();
            case STAKING_TOKEN -> new HostQuery.Staking.BondedDenom();
            case TOKEN_NAMES -> new HostQuery.Bank.AllDenomMetadata(null);
            case BALANCE -> new HostQuery.Bank.Balance(holder, form.get(OF));
            case SUPPLY -> new HostQuery.Bank.Supply(form.get(OF));
            case TOKEN_NAME -> new HostQuery.Bank.DenomMetadata(form.get(OF));
            case STAKE -> new HostQuery.Staking.Delegation(holder, form.get(OF));
            case VALIDATOR -> new HostQuery.Staking.Validator(form.get(OF));
        };
        // As a message of its own it keeps its place among the others, and suits every version of the controller.
        Message message = HostQuery.message(form.context().sender(), List.of(query));
        return List.of(CosmosMsg.of(message));
    }

    @Override
    protected List<Note> remarks(Form form) {
        return List.of(
                Note.info("It sees what the actions above it did. If the host refuses it, they are undone too."));
    }

    private static String of(String text, Form form) {
        return form.ifValid(SUBJECT)
                .map(subject -> switch (subject) {
                    case BALANCE, SUPPLY, TOKEN_NAME ->
                        text.isBlank()
                                ? form.context().network().feeToken().denom()
                                : form.context().amounts().unit(text.strip()).denom();
                    case STAKE, VALIDATOR ->
                        StakeInputs.operator(text, form.context()).toString();
                    default -> "";
                })
                .orElse("");
    }
}
