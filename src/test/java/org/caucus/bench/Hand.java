package org.caucus.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.chain.Chain;
import org.caucus.chain.Outcome;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.keys.PrivateKey;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.realnode.Eventually;
import org.caucus.wallet.Session;
import org.caucus.wallet.network.AccountNumbers;
import org.caucus.wallet.network.Node;

/** A key that signs and sends with no review, to make a long history quickly. It counts its own sequence. */
final class Hand {

    private static final long GAS_PER_MESSAGE = 500_000;

    private final Session session;
    private final PrivateKey key;
    private final Address address;
    private final long number;
    private long sequence;

    /** Its address must have funds. */
    Hand(Session session, String name) {
        this.session = session;
        this.key = keyOf(name);
        this.address = session.network().addressOf(key.publicKey());
        AccountNumbers account = new Node(session.chain()).account(address).orElseThrow();
        this.number = account.number();
        this.sequence = account.sequence();
    }

    /** The key that {@link TestHome#key} gives that name. */
    static PrivateKey keyOf(String name) {
        return new PrivateKey(Bytes.sha256(Bytes.utf8(name)).toByteArray());
    }

    /** Signs at the next sequence. */
    ByteString sign(List<CosmosMsg> messages) {
        List<Any> packed = messages.stream()
                .map(message -> ProtobufForm.of(message, address).orElseThrow())
                .toList();
        long gas = GAS_PER_MESSAGE * messages.size();
        Coins fee = Coins.of(session.network().gasPrice().feeFor(gas));
        return new UnsignedTx(session.network().chainId(), number, sequence++, packed, "", 0, fee, gas).sign(key);
    }

    void send(CosmosMsg message) {
        send(List.of(message));
    }

    /** Returns once the transaction has succeeded. */
    void send(List<CosmosMsg> messages) {
        ByteString signed = sign(messages);
        assertThat(session.chain().broadcast(signed)).isEqualTo(Outcome.OK);
        requireSuccess(session.chain(), signed);
    }

    static void requireSuccess(Chain chain, ByteString signed) {
        TxResult result = Eventually.get("a transaction", () -> chain.transaction(TxHash.of(signed)));
        assertThat(result.outcome()).isEqualTo(Outcome.OK);
    }
}
