package org.caucus.wallet.decode;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw20.Cw20Execute;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.words.Phrases;

/**
 * A message that pays someone and does nothing else, and so may be summed up with others.
 *
 * @param amount a cw20 token's denomination is {@link Vocabulary#denomOf}
 */
record Payment(Address recipient, List<Coin> amount) {

    static Optional<Payment> of(CosmosMsg message, Vocabulary say) {
        if (message instanceof CosmosMsg.Bank.Send send) {
            boolean isNative = send.amount().stream()
                    .map(Coin::denom)
                    .allMatch(denom -> Coin.isDenom(denom) && say.cw20Of(denom).isEmpty());
            return say.parse(send.toAddress())
                    .filter(recipient -> isNative)
                    .map(recipient -> new Payment(recipient, send.amount()));
        }
        if (message instanceof CosmosMsg.Wasm.Execute call && call.funds().isEmpty()) {
            return say.parse(call.contractAddr())
                    .flatMap(say.lookup()::contract)
                    .filter(contract -> contract.kind() == ContractKind.CW20)
                    .flatMap(token -> ofToken(token.address(), call.msg()));
        }
        return Optional.empty();
    }

    static String summary(List<Payment> payments, Vocabulary say) {
        Coins total = Coins.sum(
                payments.stream().flatMap(payment -> payment.amount().stream()).toList());
        long recipients = payments.stream().map(Payment::recipient).distinct().count();
        return String.format(
                Locale.ROOT,
                "Make %,d payments to %,d %s, %s in all",
                payments.size(),
                recipients,
                recipients == 1 ? "address" : "addresses",
                total.isEmpty()
                        ? "nothing"
                        : Phrases.list(total.list().stream().map(say::amount).toList()));
    }

    private static Optional<Payment> ofToken(Address token, ByteString message) {
        try {
            return Json.STRICT.read(message, Cw20Execute.class) instanceof Cw20Execute.Transfer transfer
                    ? Optional.of(new Payment(
                            transfer.recipient(), List.of(new Coin(Vocabulary.denomOf(token), transfer.amount()))))
                    : Optional.empty();
        } catch (JsonException saysMore) {
            return Optional.empty();
        }
    }
}
