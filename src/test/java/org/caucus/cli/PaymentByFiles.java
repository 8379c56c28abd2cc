package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.PublicKey;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.tx.SignDoc;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.SigningRequest;
import org.junit.jupiter.api.Test;

/** Three machines: one online with no key, and two with a keystore and nothing else. Only files pass between them. */
abstract class PaymentByFiles extends Shell {

    private static final String TITLE = "R&D <Q3> \"é\" 日本";

    /** Makes the chain known to a home, and gives the name of its network. */
    abstract String connect(Path home);

    abstract void fund(String address);

    abstract long balanceOf(String address);

    private String network = "";

    @Test
    void paymentGoesFromDraftToExecutedByFilesAlone() throws IOException {
        network = connect(folder.resolve("home"));
        String chair = offlineMachine("chair");
        String treasurer = offlineMachine("treasurer");
        String recipient = Address.of(Address.parse(chair).prefix(), Bytes.ripemd160(Bytes.utf8(folder.toString())))
                .toString();
        String denom = online("network show").json().path("denom").asText();

        carry(
                "chair",
                "account create Treasury --member %s --member %s --threshold 2 --from %s",
                chair + ":1",
                treasurer + ":1",
                chair);
        fund(online("account show Treasury").json().path("wallet_addr").asText());

        JsonNode proposed = carry(
                "chair",
                "propose Treasury --title %s --send %s %s --from %s",
                TITLE,
                recipient,
                "125000" + denom,
                chair);
        assertThat(proposed.path("proposal_id").asInt()).isEqualTo(1);
        JsonNode proposal = online("proposal show Treasury 1").json();
        assertThat(proposal.path("title").asText()).isEqualTo(TITLE);

        online("vote Treasury 1 yes --from %s --export %s", treasurer, request())
                .done();
        assertThat(keyInRequest())
                .as("the key of an address that has never signed")
                .isEmpty();
        assertThat(sign("treasurer"))
                .contains(
                        TITLE,
                        recipient,
                        "125000" + denom,
                        proposal.path("fingerprint").asText(),
                        "final and decides");
        online("broadcast %s", signed()).done();

        carry("chair", "execute Treasury 1 --from %s", chair);
        assertThat(keyInRequest()).as("the key of an address that has signed").isPresent();
        assertThat(online("broadcast %s", signed()).json().path("explanation").asText())
                .contains("Nothing was sent again");

        assertThat(online("proposal show Treasury 1").json().path("status").asText())
                .isEqualTo("executed");
        assertThat(balanceOf(recipient)).isEqualTo(125_000);
        assertThat(online("request list").json()).isEmpty();
        assertThat(folder.resolve("home/keystore.json")).doesNotExist();
        assertThat(folder.resolve("chair").toFile().list()).containsExactly("keystore.json");
        assertThat(folder.resolve("treasurer").toFile().list()).containsExactly("keystore.json");
    }

    @Test
    void nodesIndexTellsAnotherHomeThatARequestHasBeenCarriedOut() throws IOException {
        network = connect(folder.resolve("home"));
        String payer = offlineMachine("payer");
        carry(
                "payer",
                "send %s %s --from %s",
                payer,
                "7" + online("network show").json().path("denom").asText(),
                payer);
        Path second = folder.resolve("second");
        follow(second);

        assertThat(online("request renew %s --export %s --home %s", request(), folder.resolve("again.json"), second)
                        .refused())
                .contains("has been carried out", "a second time");
    }

    /** Makes a second home see the same chain. */
    abstract void follow(Path home) throws IOException;

    /** A home with nothing but one key, whose funded address it gives. The key is new to the chain. */
    private String offlineMachine(String name) throws IOException {
        Path setup = folder.resolve("setup-" + name);
        String secret = Bytes.hex(Bytes.sha256(Bytes.utf8(folder + name)));
        String address = pipe(secret, "key import %s --network %s --home %s --yes --json", name, connect(setup), setup)
                .json()
                .path("address")
                .asText();
        Files.copy(
                setup.resolve("keystore.json"),
                Files.createDirectory(folder.resolve(name)).resolve("keystore.json"));
        fund(address);
        return address;
    }

    /** Exports what the line would sign, signs it on that machine, and sends it. */
    private JsonNode carry(String machine, String line, Object... values) {
        online(
                        line + " --export %s",
                        Stream.concat(Stream.of(values), Stream.of(request())).toArray())
                .done();
        sign(machine);
        return online("broadcast %s", signed()).json();
    }

    private String sign(String machine) {
        return caucus("sign %s --out %s --home %s --yes", request(), signed(), folder.resolve(machine))
                .done();
    }

    private Optional<PublicKey> keyInRequest() {
        SigningRequest request = CaucusFile.read(request(), SigningRequest.class);
        return UnsignedTx.keyIn(
                SignDoc.newBuilder().setAuthInfoBytes(request.authInfoBytes()).build());
    }

    Run online(String line, Object... values) {
        return caucus(line + " --network " + network + " --yes --json", values);
    }

    private Path request() {
        return folder.resolve("request.json");
    }

    private Path signed() {
        return folder.resolve("signed.json");
    }
}
