package org.caucus.wallet.signing;

import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Event;

/** Finds what one contract reported in a transaction. Other contracts may report the same keys, and are not believed. */
public final class ContractEvent {

    private ContractEvent() {}

    public static Stream<Event> of(TxResult result, Address contract) {
        return result.events().stream()
                .filter(event -> event.type().equals("wasm"))
                .filter(event -> event.value("_contract_address").equals(Optional.of(contract.toString())));
    }

    /** The value in the first of the contract's events that has the key. */
    public static Optional<String> value(TxResult result, Address contract, String key) {
        return of(result, contract).flatMap(event -> event.value(key).stream()).findFirst();
    }
}
