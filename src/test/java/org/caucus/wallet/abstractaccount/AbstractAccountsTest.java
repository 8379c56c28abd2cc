package org.caucus.wallet.abstractaccount;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.caucus.chain.SandboxControls;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.PublicKey;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.wasm.MsgStoreCode;
import org.caucus.engine.vm.TinyContract;
import org.caucus.keys.KnownKeys;
import org.caucus.protocol.abstractaccount.BuiltinProxy;
import org.caucus.protocol.abstractaccount.Decree;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.vote.Choice;
import org.caucus.testing.TestHome;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.decode.PaperChain;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.offline.Verdict;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AbstractAccountsTest extends DaoScenario {

    private static final Coins FUNDS = Coins.of(ucau(50_000_000));

    @Test
    void addressIsThatOfWasmdsVector() {
        Site site = Site.of(
                Bytes.fromHex("13a1fc994cc6d1c81b746ee0c0ff6f90043875e0bf1d9be6b7d779fc978dc2a5"),
                Address.parse("purple1nxvenxve42424242hwamhwamenxvenxvhxf2py"),
                "a");

        assertThat(site.address()).hasToString("purple1t6r960j945lfv8mhl4mage2rg97w63xeynwrupum2s2l7em4lprs9ce5hk");
    }

    @Test
    void accountWithEnoughKeysHereIsAMemberThatProposesAndVotes() {
        Address predicted = accounts()
                .site(chair.address(), accounts().codeOf(BuiltinProxy.THRESHOLD), "")
                .address();
        PreparedTx<Identity> registration = accounts().register("board", twoOfThreeKeys(), "", FUNDS, chair);
        assertThat(PaperChain.lines(registration.review().actions()))
                .startsWith(
                        "Register the abstract account board (" + predicted + ")",
                        "  Any 2 of these 3 keys can sign for it",
                        "    chair (" + chair.address() + ")",
                        "    treasurer (" + treasurer.address() + ")",
                        "    secretary (" + secretary.address() + ")",
                        "  Give it 50 CAU");
        assertThat(registration.review().risks()).isEmpty();

        Identity board = home.submit(registration);
        session.sandbox().faucet(board.address());
        Identity solo = home.submit(
                accounts().register("solo", accounts().withKey(accounts().publicKey("secretary")), "", FUNDS, board));
        Account account = home.account("Treasury", TestHome.votesNeeded(2), board, solo);
        Uint64 id = home.proposePayment(account, board, RECIPIENT, "120CAU").id();
        vote(account, id, Choice.YES, solo);
        execute(account, id, board);

        assertThat(board.address()).isEqualTo(predicted);
        assertThat(balanceOf(RECIPIENT)).isEqualTo(120_000_000);
        assertThat(balanceOf(secretary.address())).isEqualTo(1_000_000_000);
    }

    @Test
    void saltIsTheFirstFreeNumberAndAUsedOneIsRefused() {
        Identity first = home.submit(accounts().register("board", twoOfThreeKeys(), "", FUNDS, chair));

        assertThat(accounts()
                        .site(chair.address(), twoOfThreeKeys().codeId(), "")
                        .salt())
                .isEqualTo("2");
        assertRefused(() -> accounts().register("other", twoOfThreeKeys(), "1", FUNDS, chair))
                .hasMessageContainingAll("used that salt", first.address().toString());
        assertRefused(() -> accounts().site(chair.address(), Uint64.ONE, ""))
                .hasMessageContainingAll("not a supported proxy", "the key proxy");
    }

    @Test
    void keyIsReadFromItsTextItsNameOrTheChain() {
        PublicKey key = chair.publicKey().orElseThrow();
        home.submit(session.funds().send(chair, RECIPIENT, ucau(1)));
        home.caucus().keyring().remove(chair);

        assertThat(accounts()
                        .publicKeys(List.of(
                                " " + Bytes.base64(key.bytes()),
                                Bytes.upperHex(key.bytes()),
                                chair.address().toString())))
                .containsOnly(key);
        assertRefused(() -> accounts().publicKeys(List.of("treasurer", RECIPIENT.toString())))
                .hasMessageContainingAll("Key 2", "no public key");
        assertRefused(() -> accounts().publicKeys(List.of("02" + "00".repeat(31) + "05")))
                .hasMessageContaining("mistyped");
        assertRefused(() -> accounts().publicKeys(List.of(KnownKeys.HEX))).hasMessageNotContaining(KnownKeys.HEX);
    }

    @Test
    void accountSharesItsNamesWithKeysAndCanBeForgottenAndAddedAgain() {
        Identity board = home.submit(accounts().register("board", twoOfThreeKeys(), "", FUNDS, chair));
        assertThatThrownBy(() -> home.key("Board")).hasMessageContaining("abstract account named");
        assertThatThrownBy(() -> accounts().add("chair", board.address())).hasMessageContaining("key named");
        assertRefused(() -> accounts()
                        .add("factory", requireNonNull(session.network().factory())))
                .hasMessageContaining("not an abstract account");

        home.caucus().keyring().remove(board);
        assertThat(session.identities()).containsExactly(chair, treasurer, secretary);

        assertThat(accounts().add("board", board.address())).isEqualTo(board);
    }

    @Test
    void accountThatLacksKeysHereSaysSoAndSignsNothing() {
        home.submit(accounts().register("board", twoOfThreeKeys(), "", FUNDS, chair));
        home.caucus().keyring().remove(treasurer);
        home.caucus().keyring().remove(secretary);

        assertRefused(() -> home.submit(session.funds().send(session.identity("board"), RECIPIENT, ucau(1))))
                .hasMessage("board is signed for by any 2 of 3 keys, and this keystore has only chair.");
    }

    @Test
    void uploadedProxyThatTellsItsKeyIsSignedForUntilItsKeyChanges() {
        Uint64 code = supported(telling(chair));
        PreparedTx<Identity> registration = accounts().register("own", Blueprint.of(code, "{}"), "", FUNDS, chair);
        assertThat(risks(registration, Risk.Code.UNDECODED)).hasSize(1);
        Identity own = home.submit(registration);

        CosmosMsg migration =
                new CosmosMsg.Wasm.Migrate(own.address().toString(), supported(telling(treasurer)), Bytes.utf8("{}"));
        home.submit(session.transactions()
                .prepare(new Intent<>("Migrate", own, List.of(migration), List.of(), Function.identity())));

        assertRefused(() -> session.funds().send(own, RECIPIENT, ucau(1)))
                .hasMessageContaining("Add the abstract account again");
        assertThat(accounts().add("own", own.address()).mandate().orElseThrow().keys())
                .containsExactly(treasurer);
    }

    @Test
    void proxyThatTellsNoKeyIsSentForWithAnotherProgramsCredential(@TempDir Path stick) {
        TinyContract tiny = new TinyContract();
        Identity own = home.submit(accounts()
                .register("own", Blueprint.of(supported(tiny.entry("sudo", 2, tiny.done())), "{}"), "", FUNDS, chair));
        assertThat(own.canSign()).isFalse();
        SigningRequest request = session.requests()
                .export(session.funds().send(own, RECIPIENT, ucau(9)), stick.resolve("request.json"))
                .request();
        assertRefused(home.caucus().offlineSigner().review(request)::requireKey)
                .hasMessageContaining("Another program");

        SignedTransaction signed =
                new SignedTransaction(request.content().withCredential(Bytes.utf8("a passkey's proof")), request);

        assertThat(session.inbox().check(signed, List.of()).explanation())
                .contains("Only the account's contract can judge");
        assertThat(session.inbox().send(List.of(signed)).get(0).state()).isEqualTo(Verdict.State.CONFIRMED);
        assertThat(balanceOf(RECIPIENT)).isEqualTo(9);
    }

    @Test
    void versionOneBookOpens() throws IOException {
        Files.copy(
                Path.of("src/test/resources/org/caucus/wallet/abstractaccount/abstract-accounts-v1.json"),
                home.caucus().home().abstractAccounts());

        assertThat(session.identity("board").mandate().orElseThrow().summary())
                .isEqualTo(
                        "It is signed for by any 2 of 3 keys, and this keystore has chair, treasurer and secretary.");
        assertThat(session.identity("solo").mandate().orElseThrow().keys()).containsExactly(secretary);
        assertThat(session.identity("passkey").canSign()).isFalse();
    }

    /** It answers every query with the key, and lets every transaction through. */
    private static TinyContract telling(Identity key) {
        TinyContract tiny = new TinyContract();
        return tiny.entry("sudo", 2, tiny.done())
                .entry("migrate", 2, tiny.done())
                .entry(
                        "query",
                        2,
                        tiny.result(
                                "{'ok':'%s'}",
                                Bytes.base64(
                                        Json.write(key.publicKey().orElseThrow().bytes()))));
    }

    private Uint64 supported(TinyContract contract) {
        MsgStoreCode upload = MsgStoreCode.newBuilder()
                .setSender(chair.address().toString())
                .setWasmByteCode(contract.bytes())
                .build();
        CosmosMsg message = new CosmosMsg.Stargate(Anys.typeUrl(upload), upload.toByteString());
        Uint64 code = home.submit(session.transactions()
                .prepare(new Intent<>(
                        "Upload",
                        chair,
                        List.of(message),
                        List.of(),
                        result -> result.events().stream()
                                .flatMap(event -> event.value("code_id").stream())
                                .map(Uint64::parse)
                                .findFirst()
                                .orElseThrow())));
        session.sandbox().grantRole(SandboxControls.Role.ABSTRACT_ACCOUNT_AUTHORITY, chair.address());
        home.submit(session.authority().decree(List.of(Decree.Support.of(List.of(code), List.of())), chair));
        return code;
    }

    private Blueprint twoOfThreeKeys() {
        return accounts().withKeys(accounts().publicKeys(List.of("chair", "treasurer", "secretary")), 2);
    }

    private AbstractAccounts accounts() {
        return session.abstractAccounts();
    }
}
