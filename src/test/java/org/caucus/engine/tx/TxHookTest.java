package org.caucus.engine.tx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.caucus.engine.Person.ALICE;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.tx.SimulateRequest;
import org.caucus.cosmos.proto.tx.TxBody;
import org.caucus.cosmos.proto.tx.TxRaw;
import org.caucus.engine.TestChain;
import org.caucus.engine.auth.Auth;
import org.caucus.engine.bank.Bank;
import org.caucus.engine.core.ChainSpec;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.core.Protobuf;
import org.caucus.engine.core.Router;
import org.caucus.engine.store.MemoryStore;
import org.junit.jupiter.api.Test;

class TxHookTest {

    private static final Any OPTION = Anys.of("/test.Option", Bytes.utf8("x"));

    private final List<TxView> seen = new ArrayList<>();
    private final TxHook hook = new TxHook() {
        @Override
        public boolean takesExtension(String typeUrl) {
            return typeUrl.equals(OPTION.getTypeUrl());
        }

        @Override
        public void before(Context context, TxView tx) {
            seen.add(tx);
        }
    };

    @Test
    void hookIsShownTheExtensionOptionThatItTakes() {
        simulateWith(OPTION);

        assertThat(seen).singleElement().satisfies(tx -> {
            assertThat(tx.body().getExtensionOptionsList()).containsExactly(OPTION);
            assertThat(tx.signatures()).extracting(TxView.Signature::signer).containsExactly(ALICE.address());
            assertThat(tx.simulation()).isTrue();
        });
    }

    @Test
    void anyOtherOptionIsRefusedBeforeAHookSeesIt() {
        assertThatThrownBy(() -> simulateWith(OPTION, Anys.of("/test.Other", ByteString.EMPTY)))
                .hasMessage("/test.Other: unknown extension options");
        assertThat(seen).isEmpty();
    }

    private void simulateWith(Any... options) {
        Router router = new Router();
        Auth auth = new Auth();
        Bank bank = new Bank(auth);
        bank.register(router);
        Context context = new Context(
                ChainSpec.HOME, new BlockInfo(1, Instant.EPOCH), new MemoryStore(), new GasMeter(TestChain.GAS));
        bank.mint(context, ALICE.address(), Coins.of(Coin.of(1, "ucau")));
        UnsignedTx tx = new UnsignedTx(
                "caucus-sandbox", 0, 0, List.of(Anys.pack(TestChain.payment(ALICE, ALICE, 1))), "", 0, Coins.NONE, 0);
        TxRaw.Builder raw = Protobuf.parse(TxRaw.parser(), tx.forSimulation()).toBuilder();
        raw.setBodyBytes(TxBody.newBuilder()
                .addAllMessages(tx.messages())
                .addAllExtensionOptions(List.of(options))
                .build()
                .toByteString());
        new TxPipeline(router, auth, bank, hook)
                .simulate(
                        context,
                        SimulateRequest.newBuilder()
                                .setTxBytes(raw.build().toByteString())
                                .build());
    }
}
