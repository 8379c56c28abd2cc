package org.caucus.engine.contract;

import com.google.protobuf.Message;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Endpoint;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.core.Protobuf;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Json;
import org.jspecify.annotations.Nullable;

/** What a contract has to work with during one call. */
public record Env(BlockInfo block, Address self, KvStore storage, Querier querier, String chainId, GasMeter gas) {

    /** The address, provided that it is one of this chain: CosmWasm's {@code addr_validate}. */
    public Address valid(Address address) {
        try {
            return address.requirePrefix(self.prefix());
        } catch (BadValueException e) {
            throw ContractError.generic("addr_validate errored: " + e.getMessage());
        }
    }

    public @Nullable Address validIfAny(@Nullable Address address) {
        return address == null ? null : valid(address);
    }

    public Optional<Address> addressIn(String text) {
        try {
            return Optional.of(Address.parse(text).requirePrefix(self.prefix()));
        } catch (BadValueException notAnAddress) {
            return Optional.empty();
        }
    }

    public <R> R ask(Address contract, AnsweredBy<R> query) {
        return Json.LENIENT.readAnswer(querier.smart(contract, Json.write(query)), query);
    }

    public <Q extends Message, R extends Message> R ask(Endpoint<Q, R> endpoint, Q request) {
        return Protobuf.parse(endpoint.response(), querier.grpc(endpoint.path(), request.toByteString()));
    }
}
