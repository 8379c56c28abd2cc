package org.caucus.engine.wasm;

import java.util.ArrayList;
import java.util.List;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Event;
import org.caucus.engine.contract.Response;
import org.caucus.engine.core.Failure;

/** The events of a contract call. Each begins with the contract's address, under a key that no contract can forge. */
final class ContractEvents {

    static final String CONTRACT_ADDRESS = "_contract_address";

    private static final int MIN_TYPE_LENGTH = 3;

    private ContractEvents() {}

    static Event about(String type, Address contract) {
        return Event.of(type).with(CONTRACT_ADDRESS, contract);
    }

    static List<Event> of(Address contract, Response response) {
        List<Event> events = new ArrayList<>();
        if (!response.attributes().isEmpty()) {
            events.add(about("wasm", contract).with(checked(response.attributes())));
        }
        for (Event custom : response.events()) {
            String type = custom.type().strip();
            if (type.length() < MIN_TYPE_LENGTH) {
                throw new Failure(ErrorCode.INVALID_EVENT, "Event type too short: '" + type + "'");
            }
            events.add(about("wasm-" + type, contract).with(checked(custom.attributes())));
        }
        return events;
    }

    private static List<Event.Attribute> checked(List<Event.Attribute> attributes) {
        List<Event.Attribute> trimmed = new ArrayList<>();
        for (Event.Attribute attribute : attributes) {
            String key = attribute.key().strip();
            if (key.isEmpty() || key.startsWith("_")) {
                throw new Failure(ErrorCode.INVALID_EVENT, "Attribute key is empty or reserved: '" + key + "'");
            }
            trimmed.add(new Event.Attribute(key, attribute.value().strip()));
        }
        return trimmed;
    }
}
