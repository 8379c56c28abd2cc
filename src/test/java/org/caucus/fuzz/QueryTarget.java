package org.caucus.fuzz;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.InvalidProtocolBufferException;
import java.lang.reflect.Field;
import java.util.List;
import java.util.stream.Stream;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Endpoint;
import org.caucus.cosmos.proto.wasm.QuerySmartContractStateRequest;
import org.caucus.engine.Snapshot;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.core.Protobuf;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.IbcEndpoints;
import org.caucus.protocol.OnftEndpoints;
import org.caucus.protocol.abstractaccount.AbstractEndpoints;
import org.caucus.protocol.compliance.ComplianceEndpoints;
import org.caucus.protocol.notary.NotaryEndpoints;

/** The sandbox's queries, of modules and of built-in contracts. A document is an {@code Any} of a path and a request. */
final class QueryTarget implements Target {

    private final Stage stage = Stage.build();

    @Override
    public List<ByteString> seeds() {
        Stream<Any> ofModules = Stream.of(
                        Endpoints.class,
                        IbcEndpoints.class,
                        OnftEndpoints.class,
                        AbstractEndpoints.class,
                        ComplianceEndpoints.class,
                        NotaryEndpoints.class)
                .flatMap(holder -> Stream.of(holder.getFields()))
                .filter(field -> field.getType() == Endpoint.class)
                .map(this::requestTo);
        return Stream.concat(ofModules, Snapshot.contracts().stream().flatMap(this::queriesOf))
                .map(Any::toByteString)
                .toList();
    }

    @Override
    public boolean check(ByteString document) {
        return Expected.FAILURE.passes(() -> {
            Any query = Protobuf.parse(Any.parser(), document);
            stage.snapshot().query(query.getTypeUrl(), query.getValue());
        });
    }

    private Any requestTo(Field constant) {
        try {
            Endpoint<?, ?> endpoint = (Endpoint<?, ?>) constant.get(null);
            Descriptor type = endpoint.request().parseFrom(ByteString.EMPTY).getDescriptorForType();
            return Anys.of(endpoint.path(), stage.specimens().protobuf(type).toByteString());
        } catch (IllegalAccessException | InvalidProtocolBufferException e) {
            throw new IllegalStateException(e);
        }
    }

    private Stream<Any> queriesOf(BuiltinContract<?, ?, ?> contract) {
        return Stream.ofNullable(stage.contracts().get(contract.name()))
                .flatMap(address -> Stage.messages(stage.specimens(), contract, Stage.Entry.QUERY).stream()
                        .map(query -> QuerySmartContractStateRequest.newBuilder()
                                .setAddress(address.toString())
                                .setQueryData(query)
                                .build()))
                .map(request -> Anys.of(Endpoints.SMART_STATE.path(), request.toByteString()));
    }
}
