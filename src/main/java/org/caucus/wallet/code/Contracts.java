package org.caucus.wallet.code;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.wasm.CodeInfoResponse;
import org.caucus.cosmos.proto.wasm.ContractInfo;
import org.caucus.cosmos.proto.wasm.QueryCodesRequest;
import org.caucus.cosmos.proto.wasm.QueryCodesResponse;
import org.caucus.cosmos.proto.wasm.QueryContractsByCodeRequest;
import org.caucus.cosmos.proto.wasm.QueryContractsByCodeResponse;
import org.caucus.cosmos.proto.wasm.QueryRawContractStateRequest;
import org.caucus.cosmos.proto.wasm.QuerySmartContractStateRequest;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.cw.ContractVersion;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.schema.Addressee;
import org.caucus.wallet.schema.ContractSchema;
import org.caucus.wallet.schema.EntryPoint;
import org.caucus.wallet.schema.Schemas;

/** Reads a network's codes and contracts, and keeps the user's schemas for them. */
public final class Contracts {

    private final Network network;
    private final Node node;
    private final Schemas schemas;

    public Contracts(Network network, Node node, Schemas schemas) {
        this.network = network;
        this.node = node;
        this.schemas = schemas;
    }

    /** The page of codes with this key, or with an empty one the first. */
    public Excerpt<StoredCode> codes(ByteString page) {
        QueryCodesResponse answer = node.ask(Question.of(
                Endpoints.CODES,
                QueryCodesRequest.newBuilder()
                        .setPagination(Excerpt.request(page))
                        .build()));
        return Excerpt.of(answer.getCodeInfosList().stream().map(this::stored).toList(), answer.getPagination());
    }

    public StoredCode code(Uint64 id) {
        return stored(node.code(id));
    }

    /** A page of the contracts that run the code now. */
    public Excerpt<Instance> instances(Uint64 codeId, ByteString page) {
        QueryContractsByCodeResponse answer = node.ask(Question.of(
                Endpoints.CONTRACTS_BY_CODE,
                QueryContractsByCodeRequest.newBuilder()
                        .setCodeId(codeId.bits())
                        .setPagination(Excerpt.request(page))
                        .build()));
        return Excerpt.of(
                describe(answer.getContractsList().stream().map(Address::parse).toList()), answer.getPagination());
    }

    public Instance instance(Address contract) {
        return describe(List.of(contract)).get(0);
    }

    /** Asks the contract, once the question is known to fit its schema. */
    public JsonNode query(Address contract, JsonNode message) {
        schemaOf(new Addressee.Contract(contract)).check(EntryPoint.QUERY, message);
        QuerySmartContractStateRequest request = QuerySmartContractStateRequest.newBuilder()
                .setAddress(contract.toString())
                .setQueryData(Json.write(message))
                .build();
        StoredValue answer = new StoredValue(
                node.ask(Question.of(Endpoints.SMART_STATE, request)).getData());
        return answer.json()
                .orElseThrow(
                        () -> new Refusal("The contract's answer is not JSON that Caucus can read.", answer.text()));
    }

    /** Nothing if the contract stores nothing under the key. */
    public Optional<StoredValue> raw(Address contract, ByteString key) {
        return Optional.of(node.ask(stored(contract, key)))
                .filter(value -> !value.bytes().isEmpty());
    }

    public ContractSchema schemaOf(Addressee addressee) {
        return schemas.of(node, addressee);
    }

    /** Keeps the schema for every contract of that code, and gives all that is then known of it. */
    public ContractSchema remember(Addressee addressee, ContractSchema schema) {
        return schemas.remember(node, addressee, schema);
    }

    public void forgetSchema(Addressee addressee) {
        schemas.forget(node, addressee);
    }

    private StoredCode stored(CodeInfoResponse code) {
        Uint64 id = new Uint64(code.getCodeId());
        String role = network.codeIds().entrySet().stream()
                .filter(named -> named.getValue().equals(id))
                .map(Map.Entry::getKey)
                .min(Comparator.naturalOrder())
                .orElse(null);
        return new StoredCode(id, Bytes.hex(code.getDataHash()), code.getCreator(), role);
    }

    private List<Instance> describe(List<Address> contracts) {
        List<ContractInfo> infos =
                node.askAll(contracts.stream().map(Question::contractInfo).toList());
        List<StoredValue> versions = node.askAll(contracts.stream()
                .map(contract -> stored(contract, Bytes.utf8(ContractVersion.KEY)))
                .toList());
        return IntStream.range(0, contracts.size())
                .mapToObj(index -> describe(contracts.get(index), infos.get(index), versions.get(index)))
                .toList();
    }

    private static Instance describe(Address contract, ContractInfo info, StoredValue version) {
        ContractVersion cw2 = version.json()
                .filter(json -> json.path("contract").isTextual())
                .map(json -> new ContractVersion(
                        json.path("contract").asText(), json.path("version").asText()))
                .orElse(null);
        return new Instance(
                contract,
                new Uint64(info.getCodeId()),
                info.getLabel(),
                info.getCreator(),
                info.getAdmin().isEmpty() ? null : info.getAdmin(),
                cw2);
    }

    private static Question<StoredValue> stored(Address contract, ByteString key) {
        QueryRawContractStateRequest request = QueryRawContractStateRequest.newBuilder()
                .setAddress(contract.toString())
                .setQueryData(key)
                .build();
        return Question.of(Endpoints.RAW_STATE, request).map(answer -> new StoredValue(answer.getData()));
    }
}
