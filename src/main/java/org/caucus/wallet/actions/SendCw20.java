package org.caucus.wallet.actions;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Token;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw20.Cw20Execute;
import org.caucus.protocol.cw20.Cw20Query;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Amounts;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** A payment in a cw20 token, whose decimals are the contract's own. */
final class SendCw20 extends ActionKind {

    /** What cw20-base allows. */
    private static final int MAX_DECIMALS = 18;

    private static final Input<Address> CONTRACT =
            Input.address("contract", "The token's contract").required("Enter the token's address.");
    private static final Input<Address> RECIPIENT =
            Input.address("recipient", "Recipient").required("Enter a recipient.");
    private static final Input<String> AMOUNT = Input.text(
                    "amount", "Amount", "In whole tokens, such as 12.5", text -> text)
            .required("Enter an amount.");

    SendCw20() {
        super("send-cw20", Kinds.FUNDS, "Send a cw20 token", CONTRACT, RECIPIENT, AMOUNT);
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        Address contract = form.get(CONTRACT);
        Coin amount = Amounts.parse(form.get(AMOUNT), token(contract, form.context()));
        return List.of(CosmosMsg.execute(contract, new Cw20Execute.Transfer(form.get(RECIPIENT), amount.amount())));
    }

    @Override
    protected List<Note> remarks(Form form) {
        Context context = form.context();
        return form.ifValid(CONTRACT).stream()
                .map(contract -> {
                    Token token = token(contract, context);
                    BigInteger held = context.node()
                            .smart(contract, new Cw20Query.Balance(context.sender()))
                            .balance();
                    return Note.info("Available: %s. The token has %s."
                            .formatted(token.format(held), Phrases.count(token.decimals(), "decimal")));
                })
                .toList();
    }

    @Override
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        if (messages.get(0) instanceof CosmosMsg.Wasm.Execute call
                && Json.STRICT.read(call.msg(), Cw20Execute.class) instanceof Cw20Execute.Transfer transfer) {
            Token token = token(context.network().address(call.contractAddr()), context);
            return Optional.of(Map.of(
                    CONTRACT.name(), call.contractAddr(),
                    RECIPIENT.name(), transfer.recipient().toString(),
                    AMOUNT.name(), token.plain(transfer.amount())));
        }
        return Optional.empty();
    }

    private static Token token(Address contract, Context context) {
        return context.node()
                .askIfServed(Question.smart(contract, new Cw20Query.TokenInfo()))
                .filter(facts -> facts.decimals() >= 0 && facts.decimals() <= MAX_DECIMALS)
                .map(facts -> new Token(contract.toString(), SafeText.line(facts.symbol()), facts.decimals()))
                .orElseThrow(() -> new Refusal(contract + " does not answer as a cw20 token."));
    }
}
