package org.caucus.wallet.interchain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.protocol.vote.Choice;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.compose.Composer;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.Destination;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.ibc.Packet;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.BeforeEach;

/** A 2-of-3 account in the sandbox, with the interchain account that its Factory gave it. */
abstract class InterchainScenario extends DaoScenario {

    static final Address SUPPLIER = Address.of("host", Bytes.fromHex("42".repeat(20)));

    Account account;
    Session host;
    Address controller;

    @BeforeEach
    void createAccount() {
        account = twoOfThree();
        host = home.caucus().session("sandbox-host");
        controller = Objects.requireNonNull(account.icaController());
    }

    /** Makes a further controller, and has the test go on with that. */
    void useNewController(IbcChannel.Order ordering, boolean legacy) {
        controller = home.submit(session.controllers()
                .add(account, new Controllers.Plan("connection-0", Optional.of(ordering), legacy), chair));
    }

    InterchainAccount interchainAccount() {
        InterchainReader reader = session.interchain();
        return reader.read(account, reader.find(account, Optional.of(controller.toString())));
    }

    Address ica() {
        return interchainAccount().controller().account().orElseThrow();
    }

    /** Gives it 1,000 HOST. */
    void fund() {
        host.sandbox().faucet(ica());
    }

    Draft onHost(TypedAction... actions) {
        return composed(new Composition("On the host", "", List.of(actions), Destination.of(controller)));
    }

    Draft composed(Composition composition) {
        Composer composer = session.composer();
        return composer.draft(composition, composer.context(account, composition.controller()));
    }

    PreparedTx<Proposal> proposing(Draft draft) {
        return session.voting().propose(account, draft, chair);
    }

    Proposal enact(Draft draft) {
        Uint64 id = home.submit(proposing(draft)).id();
        vote(account, id, Choice.YES, treasurer);
        return execute(account, id, chair);
    }

    /** A packet as another program would write it, in JSON with single quotes. */
    Draft written(String messages) {
        String call = "{'send_cosmos_msgs':{'messages':[" + messages + "]}}";
        return new Draft(
                "Written elsewhere",
                "",
                List.of(new CosmosMsg.Wasm.Execute(
                        controller.toString(), Bytes.utf8(call.replace('\'', '"')), List.of())));
    }

    List<Packet> packets() {
        return interchainAccount().packets().stream().map(Timeline::packet).toList();
    }

    String validator() {
        return host.stakes().validators().get(0).operator().toString();
    }

    long hostBalanceOf(Address holder) {
        return host.funds().balances(holder).amountOf("uhost").longValueExact();
    }

    static TypedAction action(String kind, String... namesAndTexts) {
        Map<String, String> texts = new HashMap<>();
        for (int index = 0; index < namesAndTexts.length; index += 2) {
            texts.put(namesAndTexts[index], namesAndTexts[index + 1]);
        }
        return new TypedAction(kind, texts, null);
    }

    static TypedAction pay(String amount) {
        return action("send", "recipient", SUPPLIER.toString(), "amount", amount);
    }
}
