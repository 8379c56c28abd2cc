package org.caucus.engine;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.chain.Outcome;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.engine.bank.Bank;
import org.caucus.engine.core.ChainSpec;
import org.caucus.engine.core.Context;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.ProtobufForm;

/** Makes play money. Each gift is recorded as a transaction without signatures, so that searches find it. */
final class Faucet {

    private static final long WHOLE_TOKENS = 1_000;

    private final Bank bank;
    private final Address address;
    private final Coin gift;

    Faucet(ChainSpec spec, Bank bank) {

        this.bank = bank;
        this.address = spec.moduleAddress("faucet");
        this.gift = spec.wholeTokens(WHOLE_TOKENS);
    }

    Coin gift() {
        return gift;
    }

    TxResult give(Context context, Address recipient) {
        Context giving = context.branch();
        bank.mint(giving, address, Coins.of(gift));
        bank.transfer(giving, address, recipient, Coins.of(gift));
        List<Event> events = giving.commit().stream()
                .map(event -> event.with("msg_index", 0))
                .toList();

        long height = context.block().height();
        Any send = ProtobufForm.of(CosmosMsg.send(recipient, Coins.of(gift)), address)
                .orElseThrow();
        // The height makes the bytes, and so the hash, differ from those of every other gift.
        UnsignedTx record =
                new UnsignedTx(context.chain().chainId(), 0, 0, List.of(send), "faucet", height, Coins.NONE, 0);
        return new TxResult(record.forSimulation(), height, 0, Outcome.OK, ByteString.EMPTY, 0, 0, events);
    }
}
