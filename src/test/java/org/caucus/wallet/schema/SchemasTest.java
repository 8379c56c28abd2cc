package org.caucus.wallet.schema;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.caucus.cosmos.Address;
import org.caucus.protocol.Literals;
import org.caucus.testing.SchemaFiles;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.Session;
import org.caucus.wallet.code.Contracts;
import org.caucus.wallet.network.Network;
import org.junit.jupiter.api.Test;

class SchemasTest extends DaoScenario {

    @Test
    void schemaServesEveryContractOfItsCodeOnEveryNetworkAfterARestart() {
        session.contracts().remember(new Addressee.Contract(newToken()), ContractSchema.read(SchemaFiles.TOKEN));
        Address another = newToken();
        home.restart();
        Session host = home.caucus().session(Network.SANDBOX_HOST);

        assertThat(home.session()
                        .contracts()
                        .schemaOf(new Addressee.Contract(another))
                        .name())
                .isEqualTo("token 1.0.0");
        assertThat(host.contracts().schemaOf(code(host, "cw20")).name()).isEqualTo("token 1.0.0");
        assertThat(host.contracts().schemaOf(code(host, "wallet")).entryPoints())
                .isEmpty();
    }

    @Test
    void singleMessagesFileAddsToWhatIsKnownAndAWholeOneReplacesIt() {
        Contracts contracts = session.contracts();
        Addressee code = code(session, "cw20");
        JsonNode pause = Literals.tree("'pause'");

        contracts.remember(code, ContractSchema.read(SchemaFiles.TOKEN));
        ContractSchema mixed = contracts.remember(code, ContractSchema.read(SchemaFiles.MARKET));
        assertThat(mixed.entryPoints()).hasSize(4);
        assertThat(mixed.shapeOf(EntryPoint.EXECUTE).orElseThrow().faultsOf(pause))
                .isEmpty();

        ContractSchema whole = contracts.remember(code, ContractSchema.read(SchemaFiles.TOKEN));
        assertThat(whole.shapeOf(EntryPoint.EXECUTE).orElseThrow().faultsOf(pause))
                .isNotEmpty();
    }

    @Test
    void fileOfVersionOneIsReadAndANewerOneIsLeftAlone() throws IOException {
        Addressee code = code(session, "cw20");
        String checksum = session.contracts()
                .code(session.network().codeIds().get("cw20"))
                .checksum();
        Path file = Files.createDirectories(home.caucus().home().schemas()).resolve(checksum + ".json");
        String stored = """
                {"format": "caucus-contract-schema", "version": %d,
                 "content": {"name": "old 0.1.0", "messages": {"query": "{\\"type\\":\\"boolean\\"}"}}}
                """;

        Files.writeString(file, stored.formatted(1));
        assertThat(session.contracts().schemaOf(code).shapeOf(EntryPoint.QUERY)).contains(new Shape.Flag());

        Files.writeString(file, stored.formatted(2));
        assertRefused(() -> session.contracts().forgetSchema(code)).hasMessageContaining("newer Caucus");
        assertThat(file).hasContent(stored.formatted(2));
    }

    private static Addressee code(Session session, String name) {
        return new Addressee.Code(session.network().codeIds().get(name));
    }
}
