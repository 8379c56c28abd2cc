package org.caucus.wallet.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.chain.Outcome;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Event;
import org.caucus.keys.KnownKeys;
import org.caucus.wallet.account.Account;
import org.junit.jupiter.api.Test;

/** Events that the sandbox cannot be made to give, in the order in which the SDK's bank emits them. */
class EventReaderTest {
    private static final Address WALLET = DerivedAddresses.contract("caucus", 1, 1);
    private static final Address VOTE = DerivedAddresses.contract("caucus", 2, 2);
    private static final Address STRANGER = DerivedAddresses.contract("caucus", 3, 3);
    private static final Address PERSON = Address.parse(KnownKeys.ADDRESS);
    private static final Account ACCOUNT = new Account("Treasury", Account.Kind.CW3_FLEX, WALLET, null, VOTE, null);

    private static List<Deed> deeds(Outcome outcome, Event... events) {
        return EventReader.deeds(
                ACCOUNT, new TxResult(ByteString.EMPTY, 1, 0, outcome, ByteString.EMPTY, 0, 0, List.of(events)));
    }

    private static Event spent(Address spender, String amount) {
        return Event.of("coin_spent").with("spender", spender).with("amount", amount);
    }

    private static Event received(Address receiver, String amount) {
        return Event.of("coin_received").with("receiver", receiver).with("amount", amount);
    }

    @Test
    void failedTransactionCountsForNothing() {
        assertThat(deeds(
                        new Outcome(5, "sdk", "insufficient funds"), spent(PERSON, "5ucau"), received(WALLET, "5ucau")))
                .isEmpty();
    }

    @Test
    void multiSendIsAnEntryForEachReceiverAndCoin() {
        assertThat(deeds(
                        Outcome.OK,
                        spent(WALLET, "2ibc/27A6,8ucau"),
                        received(PERSON, "2ibc/27A6,5ucau"),
                        received(STRANGER, "3ucau")))
                .extracting(
                        deed -> deed.party().orElseThrow(),
                        deed -> deed.coin().orElseThrow().toString())
                .containsExactly(tuple(PERSON, "2ibc/27A6"), tuple(PERSON, "5ucau"), tuple(STRANGER, "3ucau"));
    }

    @Test
    void anotherContractCannotSpeakForTheAccount() {
        Event forged = Event.of("wasm").with("_contract_address", STRANGER);

        assertThat(deeds(
                        Outcome.OK,
                        forged.with("action", "execute").with("sender", PERSON).with("proposal_id", 1),
                        forged.with("action", "transfer")
                                .with("from", WALLET)
                                .with("to", PERSON)
                                .with("amount", 5),
                        forged.with("action", "transfer_from")
                                .with("from", WALLET)
                                .with("to", PERSON)
                                .with("amount", 0),
                        forged.with("action", "transfer").with("to", WALLET).with("amount", "5ucau"),
                        Event.of("wasm-coin_received").with("receiver", WALLET).with("amount", "5ucau")))
                .isEmpty();
    }
}
