package org.caucus.engine.wasm;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.proto.wasm.CodeInfoResponse;
import org.caucus.cosmos.proto.wasm.ContractInfo;
import org.caucus.cosmos.proto.wasm.QueryAllContractStateRequest;
import org.caucus.cosmos.proto.wasm.QueryAllContractStateResponse;
import org.caucus.cosmos.proto.wasm.QueryCodeRequest;
import org.caucus.cosmos.proto.wasm.QueryCodeResponse;
import org.caucus.cosmos.proto.wasm.QueryCodesRequest;
import org.caucus.cosmos.proto.wasm.QueryCodesResponse;
import org.caucus.cosmos.proto.wasm.QueryContractInfoRequest;
import org.caucus.cosmos.proto.wasm.QueryContractInfoResponse;
import org.caucus.cosmos.proto.wasm.QueryContractsByCodeRequest;
import org.caucus.cosmos.proto.wasm.QueryContractsByCodeResponse;
import org.caucus.cosmos.proto.wasm.QueryRawContractStateRequest;
import org.caucus.cosmos.proto.wasm.QueryRawContractStateResponse;
import org.caucus.cosmos.proto.wasm.QuerySmartContractStateRequest;
import org.caucus.cosmos.proto.wasm.QuerySmartContractStateResponse;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Protobuf;
import org.caucus.engine.core.Router;
import org.caucus.engine.core.StorePage;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.ibc.ChannelEnd;

/** The module's gRPC queries. */
final class WasmQueries {

    private final Registry registry;
    private final Runner runner;

    WasmQueries(Registry registry, Runner runner) {
        this.registry = registry;
        this.runner = runner;
    }

    void register(Router router) {
        router.onQuery(Endpoints.SMART_STATE, this::smart);
        router.onQuery(Endpoints.RAW_STATE, this::raw);
        router.onQuery(Endpoints.ALL_STATE, this::allState);
        router.onQuery(Endpoints.CONTRACT_INFO, this::contractInfo);
        router.onQuery(Endpoints.CONTRACTS_BY_CODE, this::contractsByCode);
        router.onQuery(Endpoints.CODE, this::code);
        router.onQuery(Endpoints.CODES, this::codes);
    }

    private QuerySmartContractStateResponse smart(Context context, QuerySmartContractStateRequest request) {
        Address contract = context.chain().address("contract", request.getAddress());
        return QuerySmartContractStateResponse.newBuilder()
                .setData(runner.query(context, contract, request.getQueryData(), 0))
                .build();
    }

    private QueryRawContractStateResponse raw(Context context, QueryRawContractStateRequest request) {
        Address contract = context.chain().address("contract", request.getAddress());
        registry.contract(context, contract);
        return QueryRawContractStateResponse.newBuilder()
                .setData(registry.storage(context, contract)
                        .get(request.getQueryData())
                        .orElse(ByteString.EMPTY))
                .build();
    }

    private QueryAllContractStateResponse allState(Context context, QueryAllContractStateRequest request) {
        Address contract = context.chain().address("contract", request.getAddress());
        registry.contract(context, contract);
        StorePage page = StorePage.of(registry.storage(context, contract), request.getPagination());
        QueryAllContractStateResponse.Builder answer =
                QueryAllContractStateResponse.newBuilder().setPagination(page.pagination());
        page.entries()
                .forEach(entry -> answer.addModelsBuilder().setKey(entry.key()).setValue(entry.value()));
        return answer.build();
    }

    private QueryContractInfoResponse contractInfo(Context context, QueryContractInfoRequest request) {
        Address contract = context.chain().address("contract", request.getAddress());
        ContractInfo.Builder info = registry.contract(context, contract).toBuilder();
        if (registry.hasPort(context, info.getCodeId())) {
            info.setIbcPortId(ChannelEnd.portOf(contract));
        }
        return QueryContractInfoResponse.newBuilder()
                .setAddress(contract.toString())
                .setContractInfo(info)
                .build();
    }

    private QueryContractsByCodeResponse contractsByCode(Context context, QueryContractsByCodeRequest request) {
        StorePage page = StorePage.of(registry.instancesOf(context, request.getCodeId()), request.getPagination());
        return QueryContractsByCodeResponse.newBuilder()
                .addAllContracts(page.entries().stream()
                        .map(entry -> entry.value().toStringUtf8())
                        .toList())
                .setPagination(page.pagination())
                .build();
    }

    private QueryCodeResponse code(Context context, QueryCodeRequest request) {
        CodeInfoResponse code = registry.code(context, request.getCodeId());
        return QueryCodeResponse.newBuilder()
                .setCodeInfo(code)
                .setData(registry.bytesOf(context, code))
                .build();
    }

    private QueryCodesResponse codes(Context context, QueryCodesRequest request) {
        StorePage page = StorePage.of(registry.codes(context), request.getPagination());
        return QueryCodesResponse.newBuilder()
                .addAllCodeInfos(page.entries().stream()
                        .map(entry -> Protobuf.parse(CodeInfoResponse.parser(), entry.value()))
                        .toList())
                .setPagination(page.pagination())
                .build();
    }
}
