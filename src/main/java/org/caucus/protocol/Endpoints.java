package org.caucus.protocol;

import org.caucus.cosmos.Endpoint;
import org.caucus.cosmos.proto.auth.Bech32PrefixRequest;
import org.caucus.cosmos.proto.auth.Bech32PrefixResponse;
import org.caucus.cosmos.proto.auth.QueryAccountRequest;
import org.caucus.cosmos.proto.auth.QueryAccountResponse;
import org.caucus.cosmos.proto.bank.QueryAllBalancesRequest;
import org.caucus.cosmos.proto.bank.QueryAllBalancesResponse;
import org.caucus.cosmos.proto.bank.QueryBalanceRequest;
import org.caucus.cosmos.proto.bank.QueryBalanceResponse;
import org.caucus.cosmos.proto.bank.QuerySupplyOfRequest;
import org.caucus.cosmos.proto.bank.QuerySupplyOfResponse;
import org.caucus.cosmos.proto.tx.SimulateRequest;
import org.caucus.cosmos.proto.tx.SimulateResponse;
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

/** The gRPC queries that Caucus asks of a chain, and that the sandbox answers. */
public final class Endpoints {

    public static final Endpoint<SimulateRequest, SimulateResponse> SIMULATE =
            new Endpoint<>("/cosmos.tx.v1beta1.Service/Simulate", SimulateRequest.parser(), SimulateResponse.parser());

    public static final Endpoint<QueryAccountRequest, QueryAccountResponse> ACCOUNT = new Endpoint<>(
            "/cosmos.auth.v1beta1.Query/Account", QueryAccountRequest.parser(), QueryAccountResponse.parser());
    public static final Endpoint<Bech32PrefixRequest, Bech32PrefixResponse> BECH32_PREFIX = new Endpoint<>(
            "/cosmos.auth.v1beta1.Query/Bech32Prefix", Bech32PrefixRequest.parser(), Bech32PrefixResponse.parser());

    public static final Endpoint<QueryBalanceRequest, QueryBalanceResponse> BALANCE = new Endpoint<>(
            "/cosmos.bank.v1beta1.Query/Balance", QueryBalanceRequest.parser(), QueryBalanceResponse.parser());
    public static final Endpoint<QueryAllBalancesRequest, QueryAllBalancesResponse> ALL_BALANCES = new Endpoint<>(
            "/cosmos.bank.v1beta1.Query/AllBalances",
            QueryAllBalancesRequest.parser(),
            QueryAllBalancesResponse.parser());
    public static final Endpoint<QuerySupplyOfRequest, QuerySupplyOfResponse> SUPPLY_OF = new Endpoint<>(
            "/cosmos.bank.v1beta1.Query/SupplyOf", QuerySupplyOfRequest.parser(), QuerySupplyOfResponse.parser());

    public static final Endpoint<QuerySmartContractStateRequest, QuerySmartContractStateResponse> SMART_STATE =
            new Endpoint<>(
                    "/cosmwasm.wasm.v1.Query/SmartContractState",
                    QuerySmartContractStateRequest.parser(),
                    QuerySmartContractStateResponse.parser());
    public static final Endpoint<QueryRawContractStateRequest, QueryRawContractStateResponse> RAW_STATE =
            new Endpoint<>(
                    "/cosmwasm.wasm.v1.Query/RawContractState",
                    QueryRawContractStateRequest.parser(),
                    QueryRawContractStateResponse.parser());
    public static final Endpoint<QueryContractInfoRequest, QueryContractInfoResponse> CONTRACT_INFO = new Endpoint<>(
            "/cosmwasm.wasm.v1.Query/ContractInfo",
            QueryContractInfoRequest.parser(),
            QueryContractInfoResponse.parser());
    public static final Endpoint<QueryContractsByCodeRequest, QueryContractsByCodeResponse> CONTRACTS_BY_CODE =
            new Endpoint<>(
                    "/cosmwasm.wasm.v1.Query/ContractsByCode",
                    QueryContractsByCodeRequest.parser(),
                    QueryContractsByCodeResponse.parser());
    public static final Endpoint<QueryCodeRequest, QueryCodeResponse> CODE =
            new Endpoint<>("/cosmwasm.wasm.v1.Query/Code", QueryCodeRequest.parser(), QueryCodeResponse.parser());
    public static final Endpoint<QueryCodesRequest, QueryCodesResponse> CODES =
            new Endpoint<>("/cosmwasm.wasm.v1.Query/Codes", QueryCodesRequest.parser(), QueryCodesResponse.parser());

    private Endpoints() {}
}
