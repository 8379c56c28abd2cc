package org.caucus.engine.icahost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.channel.IdentifiedChannel;
import org.caucus.engine.TestChain;
import org.caucus.engine.auth.Auth;
import org.caucus.engine.core.ChainSpec;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.store.MemoryStore;
import org.caucus.protocol.ica.ChannelMetadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostAccountsTest {

    @Test
    void addressFollowsFromTheConnectionThePortAndTheHeader() {
        assertThat(Bytes.hex(HostAccounts.derive(
                        "connection-0", "wasm.c", Bytes.fromHex("01".repeat(32)), Bytes.fromHex("02".repeat(32)))))
                .isEqualTo("cc4d3c7bb4487754154fb7b84c373d45269322f4265c187283228521376456bf");
    }

    @ParameterizedTest
    @CsvSource({
        "ics27-2, connection-0, proto3, sdk_multi_msg, 'expected ics27-1, got ics27-2'",
        "ics27-1, connection-4, proto3, sdk_multi_msg, 'expected connection-0, got connection-4'",
        "ics27-1, connection-0, amino, sdk_multi_msg, unsupported encoding format amino",
        "ics27-1, connection-0, proto3, single, unsupported transaction type single"
    })
    void offerMustBeOneThatTheHostSpeaks(
            String version, String connection, String encoding, String txType, String error) {
        Context context = new Context(
                ChainSpec.HOST, new BlockInfo(1, Instant.EPOCH), new MemoryStore(), new GasMeter(TestChain.GAS));
        IdentifiedChannel offered = IdentifiedChannel.newBuilder()
                .setVersion(new ChannelMetadata(version, connection, "connection-0", "", encoding, txType).text())
                .build();

        assertThatThrownBy(() -> new HostAccounts(new Auth()).accept(context, offered))
                .hasMessageStartingWith(error);
    }
}
