package org.caucus.wallet.network;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.caucus.chain.Outcome;
import org.caucus.chain.Query;
import org.caucus.chain.QueryResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Endpoint;
import org.caucus.cosmos.proto.wasm.ContractInfo;
import org.caucus.cosmos.proto.wasm.QueryContractInfoRequest;
import org.caucus.cosmos.proto.wasm.QueryContractInfoResponse;
import org.caucus.cosmos.proto.wasm.QueryRawContractStateRequest;
import org.caucus.cosmos.proto.wasm.QuerySmartContractStateRequest;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.wallet.problem.Refusal;

/** A query together with the reading of its answer, so that many can be asked at once. */
public record Question<R>(Query query, Function<QueryResult, R> reading) {

    public static <Q extends Message, R extends Message> Question<R> of(Endpoint<Q, R> endpoint, Q request) {
        return new Question<>(Query.latest(endpoint.path(), request.toByteString()), result -> {
            if (!result.outcome().isOk()) {
                throw new ChainRefusal(result.outcome());
            }
            try {
                return endpoint.response().parseFrom(result.value());
            } catch (InvalidProtocolBufferException e) {
                throw new Refusal("The node's answer cannot be read.", endpoint.path());
            }
        });
    }

    public static <R> Question<R> smart(Address contract, AnsweredBy<R> query) {
        QuerySmartContractStateRequest request = QuerySmartContractStateRequest.newBuilder()
                .setAddress(contract.toString())
                .setQueryData(Json.write(query))
                .build();
        return of(Endpoints.SMART_STATE, request)
                .map(response -> understood(contract, () -> Json.LENIENT.readAnswer(response.getData(), query)));
    }

    /** What a contract stores under the key, if anything. */
    public static <R> Question<Optional<R>> raw(Address contract, ByteString key, Class<R> type) {
        QueryRawContractStateRequest request = QueryRawContractStateRequest.newBuilder()
                .setAddress(contract.toString())
                .setQueryData(key)
                .build();
        return of(Endpoints.RAW_STATE, request)
                .map(response -> Optional.of(response.getData())
                        .filter(stored -> !stored.isEmpty())
                        .map(stored -> understood(contract, () -> Json.LENIENT.read(stored, type))));
    }

    public static Question<ContractInfo> contractInfo(Address contract) {
        QueryContractInfoRequest request = QueryContractInfoRequest.newBuilder()
                .setAddress(contract.toString())
                .build();
        return of(Endpoints.CONTRACT_INFO, request).map(QueryContractInfoResponse::getContractInfo);
    }

    public <T> Question<T> map(Function<R, T> next) {
        return new Question<>(query, reading.andThen(next));
    }

    /** Also tells the height that the answer was read at. */
    public Question<R> noting(LongConsumer height) {
        return new Question<>(query, result -> {
            height.accept(result.height());
            return reading.apply(result);
        });
    }

    /** Answers with nothing where the chain refuses for the expected reason. */
    public Question<Optional<R>> unless(Predicate<Outcome> expected) {
        return new Question<>(
                query,
                result -> expected.test(result.outcome()) ? Optional.empty() : Optional.of(reading.apply(result)));
    }

    private static <R> R understood(Address contract, Supplier<R> reading) {
        try {
            return reading.get();
        } catch (JsonException e) {
            throw new Refusal(
                    "The contract " + contract + " answered in a form that Caucus does not know.",
                    String.valueOf(e.getMessage()));
        }
    }
}
