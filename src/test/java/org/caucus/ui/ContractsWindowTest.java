package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.vm.TinyContract;
import org.caucus.protocol.Literals;
import org.caucus.testing.SchemaFiles;
import org.caucus.testing.TestHome;
import org.caucus.testing.WasmFiles;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.code.NewContract;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.schema.Addressee;
import org.caucus.wallet.schema.ContractSchema;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContractsWindowTest {

    private TestHome home;
    private Identity chair;
    private Account account;
    private Uint64 code;

    @BeforeEach
    void createAccount(@TempDir Path folder) {
        home = new TestHome(folder);
        chair = home.fundedKey("chair");
        account = home.account("Treasury", TestHome.votesNeeded(1), chair);
        code = home.session().network().codeIds().get("cw20");
    }

    @AfterEach
    void closeHome() {
        home.close();
    }

    @Test
    void tokenIsMadeCalledAndAskedThroughTheFormsOfOneSchema() throws TimeoutException {
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            find(user, "999");
            user.sees("The chain has no code 999.");
            find(user, code);
            user.sees("No contract runs this code yet.");
            user.click("#instantiate");
            user.sees("#schema-state", "With the contract's schema file");
            user.photograph("contract-json");
            user.willPick(SchemaFiles.TOKEN);
            user.click("#choose-schema");
            user.fill("#label", "Gold coin");
            user.fill("#message-form-name", "Gold");
            user.fill("#message-form-symbol", "GOLD");
            user.fill("#message-form-decimals", "256");
            user.click("#message-form-initial_balances-add");
            user.fill("#message-form-initial_balances-address", "chair");
            user.click("#use-address");
            user.sees("chair: " + chair.address());
            user.fill("#message-form-initial_balances-amount", "100");
            user.click("#review");
            user.sees("This must be from 0 to 255.");
            user.photograph("contract-form");
            user.fill("#message-form-decimals", "0");
            user.click("#review");
            user.sign();
            user.sees("#instances", "caucus:cw20");
            user.photograph("contracts");

            user.click("#execute-contract");
            user.choose("#message-form", "burn");
            user.fill("#message-form-burn-amount", "30");
            user.click("#review");
            user.sign();

            user.click("#query");
            user.choose("#message-form", "balance");
            user.fill("#message-form-balance-address", chair.address().toString());
            user.click("#ask");
            user.sees("#answer", "\"balance\": \"70\"");
            user.photograph("contract-query");
            user.click("#way-raw");
            assertThat(user.shows("#answer")).isFalse();
            user.fill("#storage-key", "contract_info");
            user.click("#ask");
            user.sees("#answer", "caucus:cw20");
        }
    }

    @Test
    void composersFormSurvivesARestartHalfFilledAndIsProposed() throws TimeoutException {
        Address token = newToken();
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#new-proposal");
            user.fill("#title", "Burn some");
            user.click("#kind-execute");
            user.fill("#contract", token.toString());
            user.willPick(SchemaFiles.TOKEN);
            user.click("#choose-schema");
            user.choose("#message-form", "burn");
            user.fill("#message-form-burn-amount", "4o");
        }
        home.restart();
        home.key("spare");
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#new-proposal");
            user.click("#resume");
            user.sees("#message-form-burn-amount", "4o");
            user.click("#review");
            user.sees("This must be a whole number");
            user.photograph("composer-schema");
            user.click("#as-json");
            user.sees("burn.amount: This must be a whole number");
            user.fill("#message", "{\"burn\": {\"amount\": \"40\"}}");
            user.click("#as-form");
            user.sees("#message-form-burn-amount", "40");
            user.click("#review");
            user.sign();
            user.click("#execute");
            user.sign();
            user.sees("#status", "Executed");
        }
        assertThat(home.session()
                        .contracts()
                        .query(token, Literals.tree("{'token_info':{}}"))
                        .path("total_supply")
                        .asText())
                .isEqualTo("60");
    }

    @Test
    void everyKindOfFieldReachesTheProposalThatTheScreenHandsToTheComposer() throws TimeoutException {
        Address token = newToken();
        home.session().contracts().remember(new Addressee.Code(code), ContractSchema.read(SchemaFiles.MARKET));
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            find(user, token);
            user.sees("Show all contracts of this code");
            user.click("#execute-contract");
            user.choose("#message-form", "weigh");
            user.click("#message-form-weigh-weights-add");
            user.photograph("contract-map");
            user.choose("#message-form", "list");
            user.fill("#message-form-list-price-amount", "1500000");
            user.fill("#message-form-list-price-denom", "ucau");
            user.sees("That is 1.5 CAU.");
            user.click("#message-form-list-public");
            user.fill("#message-form-list-royalty", "0.05");
            user.click("#message-form-list-rule-given");
            user.choose("#message-form-list-rule", "not");
            user.choose("#message-form-list-rule-not", "holder");
            user.fill("#message-form-list-rule-not-holder", "chair");
            user.choose("#message-form-list-side", "sell");
            user.choose("#sender", "Treasury, by a proposal");
            user.photograph("contract-nested");
            user.click("#review");
            user.sees("#composed", "1. Execute a contract");
            user.click("#as-json");
            assertThat(Literals.tree(user.texts("#message").get(0)))
                    .isEqualTo(Literals.tree(
                            "{'list':{'price':{'amount':'1500000','denom':'ucau'},'public':true,'royalty':'0.05','rule':{'not':{'holder':'%s'}},'side':'sell'}}",
                            chair.address()));
        }
    }

    private static void find(WindowDriver user, Object sought) {
        user.click("#contracts");
        user.sees("#code-list", "Code");
        user.fill("#sought", sought.toString());
        user.click("#find");
    }

    private Address newToken() {
        JsonNode terms = Literals.tree(
                "{'name':'Gold','symbol':'GOLD','decimals':0,'initial_balances':[{'address':'%s','amount':'100'}]}",
                account.wallet());
        return home.submit(home.session()
                .contractCalls()
                .instantiate(
                        new NewContract(code, "Gold", terms, Optional.empty(), Coins.NONE, Optional.empty()), chair));
    }

    @Test
    void fileIsCheckedUploadedAndMigratedTo(@TempDir Path folder) throws IOException, TimeoutException {
        Uint64 old = home.submit(home.session()
                        .codes()
                        .store(WasmFiles.write(folder, "old.wasm", new TinyContract()), Optional.empty(), chair))
                .codeId();
        Address contract = home.submit(home.session()
                .contractCalls()
                .instantiate(
                        new NewContract(
                                old,
                                "Old",
                                Literals.tree("{}"),
                                Optional.of(chair.address()),
                                Coins.NONE,
                                Optional.empty()),
                        chair));
        Uint64 next = old.plus(Uint64.ONE);
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#contracts");
            user.click("#upload-code");
            user.willPick(WasmFiles.write(folder, "large.wasm", WasmFiles.padded(120_000)));
            user.click("#choose-wasm");
            user.sees("#checked", "It passes the check.");
            user.choose("#sender", "Treasury, by a proposal");
            user.click("#review");
            user.sees("Upload it with a key instead");
            user.photograph("contract-upload");
            user.willPick(WasmFiles.write(folder, "broken.wasm", new TinyContract().without("allocate")));
            user.click("#choose-wasm");
            user.sees("does not export the function allocate");
            assertThat(user.shows("#checked")).isFalse();
            user.willPick(WasmFiles.write(folder, "new.wasm", WasmFiles.recorder()));
            user.click("#choose-wasm");
            user.sees("#checked", "migrate");
            user.choose("#sender", "chair");
            user.click("#review");
            user.sign();
            user.sees("#code-list", "Code " + next);
            user.sees("No contract runs this code yet.");

            find(user, contract);
            user.click("#migrate");
            user.fill("#code", next.toString());
            user.click("#review");
            user.sign();
            user.sees("The contract now runs code " + next);
        }
        assertThat(home.session().contracts().instance(contract).codeId()).isEqualTo(next);
    }

    @Test
    void smallCodeIsUploadedByAProposal(@TempDir Path folder) throws IOException, TimeoutException {
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#contracts");
            user.click("#upload-code");
            user.willPick(WasmFiles.write(folder, "small.wasm", WasmFiles.recorder()));
            user.click("#choose-wasm");
            user.sees("#checked", "It passes the check.");
            user.choose("#sender", "Treasury, by a proposal");
            user.click("#review");
            user.sees("#composed", "1. Upload code");
            user.sees("#checked", "It passes the check.");
            user.click("#review");
            user.sign();
            user.click("#execute");
            user.sign();
            user.sees("#status", "Executed");
        }
        assertThat(home.session()
                        .contracts()
                        .codes(ByteString.EMPTY)
                        .items()
                        .get(0)
                        .creator())
                .isEqualTo(account.wallet().toString());
    }
}
