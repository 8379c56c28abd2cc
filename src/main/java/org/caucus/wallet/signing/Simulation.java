package org.caucus.wallet.signing;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.KeyStyle;
import org.caucus.cosmos.Secp256k1;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.tx.SimulateRequest;
import org.caucus.protocol.Endpoints;
import org.caucus.wallet.network.ChainRefusal;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;

/** A transaction's trial run. */
public record Simulation(long gasUsed, List<Event> events) {

    private static final Pattern NOT_SERVED =
            Pattern.compile("unknown query path|unknown (service|method)|[Uu]nimplemented");

    /**
     * Nothing where the node does not simulate.
     *
     * @throws ChainRefusal if the transaction would fail
     */
    public static Optional<Simulation> of(Node node, UnsignedTx transaction, KeyStyle keys) {
        try {
            return run(node, transaction.forSimulation());
        } catch (ChainRefusal refusal) {
            // The SDK lends a Cosmos-style key to a signer that has none on the chain, and some chains refuse that.
            if (!keys.isEthereum() || !refusal.original().contains("unsupported public key type")) {
                throw refusal;
            }
            return run(
                    node,
                    transaction.forSimulation(
                            Secp256k1.publicKey(BigInteger.ONE).in(keys)));
        }
    }

    private static Optional<Simulation> run(Node node, ByteString transaction) {
        SimulateRequest request =
                SimulateRequest.newBuilder().setTxBytes(transaction).build();
        return node.ask(Question.of(Endpoints.SIMULATE, request)
                        .map(response -> new Simulation(
                                response.getGasInfo().getGasUsed(),
                                response.getResult().getEventsList().stream()
                                        .map(Event::fromProto)
                                        .toList()))
                        .unless(outcome -> NOT_SERVED.matcher(outcome.log()).find()
                                && !outcome.log().contains("message index")))
                .filter(run -> run.gasUsed > 0 && run.gasUsed <= Gas.Limit.MAX);
    }
}
