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
import org.caucus.cosmos.proto.bank.QueryDenomMetadataRequest;
import org.caucus.cosmos.proto.bank.QueryDenomMetadataResponse;
import org.caucus.cosmos.proto.bank.QueryDenomsMetadataRequest;
import org.caucus.cosmos.proto.bank.QueryDenomsMetadataResponse;
import org.caucus.cosmos.proto.bank.QuerySupplyOfRequest;
import org.caucus.cosmos.proto.bank.QuerySupplyOfResponse;
import org.caucus.cosmos.proto.base.ConfigRequest;
import org.caucus.cosmos.proto.base.ConfigResponse;
import org.caucus.cosmos.proto.distribution.QueryCommunityPoolRequest;
import org.caucus.cosmos.proto.distribution.QueryCommunityPoolResponse;
import org.caucus.cosmos.proto.distribution.QueryDelegationTotalRewardsRequest;
import org.caucus.cosmos.proto.distribution.QueryDelegationTotalRewardsResponse;
import org.caucus.cosmos.proto.distribution.QueryDelegatorWithdrawAddressRequest;
import org.caucus.cosmos.proto.distribution.QueryDelegatorWithdrawAddressResponse;
import org.caucus.cosmos.proto.gov.QueryProposalRequest;
import org.caucus.cosmos.proto.gov.QueryProposalResponse;
import org.caucus.cosmos.proto.gov.QueryProposalsRequest;
import org.caucus.cosmos.proto.gov.QueryProposalsResponse;
import org.caucus.cosmos.proto.gov.QueryVoteRequest;
import org.caucus.cosmos.proto.gov.QueryVoteResponse;
import org.caucus.cosmos.proto.ibc.QueryDenomTracesRequest;
import org.caucus.cosmos.proto.ibc.QueryDenomTracesResponse;
import org.caucus.cosmos.proto.ibc.QueryDenomsRequest;
import org.caucus.cosmos.proto.ibc.QueryDenomsResponse;
import org.caucus.cosmos.proto.staking.QueryDelegationRequest;
import org.caucus.cosmos.proto.staking.QueryDelegationResponse;
import org.caucus.cosmos.proto.staking.QueryDelegatorDelegationsRequest;
import org.caucus.cosmos.proto.staking.QueryDelegatorDelegationsResponse;
import org.caucus.cosmos.proto.staking.QueryDelegatorUnbondingDelegationsRequest;
import org.caucus.cosmos.proto.staking.QueryDelegatorUnbondingDelegationsResponse;
import org.caucus.cosmos.proto.staking.QueryParamsRequest;
import org.caucus.cosmos.proto.staking.QueryParamsResponse;
import org.caucus.cosmos.proto.staking.QueryValidatorRequest;
import org.caucus.cosmos.proto.staking.QueryValidatorResponse;
import org.caucus.cosmos.proto.staking.QueryValidatorsRequest;
import org.caucus.cosmos.proto.staking.QueryValidatorsResponse;
import org.caucus.cosmos.proto.tx.SimulateRequest;
import org.caucus.cosmos.proto.tx.SimulateResponse;
import org.caucus.cosmos.proto.upgrade.QueryModuleVersionsRequest;
import org.caucus.cosmos.proto.upgrade.QueryModuleVersionsResponse;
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

/** The gRPC queries that Caucus asks of a chain. */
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
    public static final Endpoint<QueryAllContractStateRequest, QueryAllContractStateResponse> ALL_STATE =
            new Endpoint<>(
                    "/cosmwasm.wasm.v1.Query/AllContractState",
                    QueryAllContractStateRequest.parser(),
                    QueryAllContractStateResponse.parser());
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

    public static final Endpoint<ConfigRequest, ConfigResponse> NODE_CONFIG =
            new Endpoint<>("/cosmos.base.node.v1beta1.Service/Config", ConfigRequest.parser(), ConfigResponse.parser());
    public static final Endpoint<QueryModuleVersionsRequest, QueryModuleVersionsResponse> MODULE_VERSIONS =
            new Endpoint<>(
                    "/cosmos.upgrade.v1beta1.Query/ModuleVersions",
                    QueryModuleVersionsRequest.parser(),
                    QueryModuleVersionsResponse.parser());

    public static final Endpoint<QueryDenomMetadataRequest, QueryDenomMetadataResponse> DENOM_METADATA = new Endpoint<>(
            "/cosmos.bank.v1beta1.Query/DenomMetadata",
            QueryDenomMetadataRequest.parser(),
            QueryDenomMetadataResponse.parser());
    public static final Endpoint<QueryDenomsMetadataRequest, QueryDenomsMetadataResponse> DENOMS_METADATA =
            new Endpoint<>(
                    "/cosmos.bank.v1beta1.Query/DenomsMetadata",
                    QueryDenomsMetadataRequest.parser(),
                    QueryDenomsMetadataResponse.parser());
    public static final Endpoint<QueryDenomTracesRequest, QueryDenomTracesResponse> IBC_DENOM_TRACES = new Endpoint<>(
            "/ibc.applications.transfer.v1.Query/DenomTraces",
            QueryDenomTracesRequest.parser(),
            QueryDenomTracesResponse.parser());
    public static final Endpoint<QueryDenomsRequest, QueryDenomsResponse> IBC_DENOMS = new Endpoint<>(
            "/ibc.applications.transfer.v1.Query/Denoms", QueryDenomsRequest.parser(), QueryDenomsResponse.parser());

    public static final Endpoint<QueryParamsRequest, QueryParamsResponse> STAKING_PARAMS = new Endpoint<>(
            "/cosmos.staking.v1beta1.Query/Params", QueryParamsRequest.parser(), QueryParamsResponse.parser());
    public static final Endpoint<QueryValidatorsRequest, QueryValidatorsResponse> VALIDATORS = new Endpoint<>(
            "/cosmos.staking.v1beta1.Query/Validators",
            QueryValidatorsRequest.parser(),
            QueryValidatorsResponse.parser());
    public static final Endpoint<QueryValidatorRequest, QueryValidatorResponse> VALIDATOR = new Endpoint<>(
            "/cosmos.staking.v1beta1.Query/Validator", QueryValidatorRequest.parser(), QueryValidatorResponse.parser());
    public static final Endpoint<QueryDelegationRequest, QueryDelegationResponse> DELEGATION = new Endpoint<>(
            "/cosmos.staking.v1beta1.Query/Delegation",
            QueryDelegationRequest.parser(),
            QueryDelegationResponse.parser());
    public static final Endpoint<QueryDelegatorDelegationsRequest, QueryDelegatorDelegationsResponse> DELEGATIONS =
            new Endpoint<>(
                    "/cosmos.staking.v1beta1.Query/DelegatorDelegations",
                    QueryDelegatorDelegationsRequest.parser(),
                    QueryDelegatorDelegationsResponse.parser());
    public static final Endpoint<QueryDelegatorUnbondingDelegationsRequest, QueryDelegatorUnbondingDelegationsResponse>
            UNBONDING_DELEGATIONS = new Endpoint<>(
                    "/cosmos.staking.v1beta1.Query/DelegatorUnbondingDelegations",
                    QueryDelegatorUnbondingDelegationsRequest.parser(),
                    QueryDelegatorUnbondingDelegationsResponse.parser());

    public static final Endpoint<QueryDelegationTotalRewardsRequest, QueryDelegationTotalRewardsResponse>
            TOTAL_REWARDS = new Endpoint<>(
                    "/cosmos.distribution.v1beta1.Query/DelegationTotalRewards",
                    QueryDelegationTotalRewardsRequest.parser(),
                    QueryDelegationTotalRewardsResponse.parser());
    public static final Endpoint<QueryDelegatorWithdrawAddressRequest, QueryDelegatorWithdrawAddressResponse>
            WITHDRAW_ADDRESS = new Endpoint<>(
                    "/cosmos.distribution.v1beta1.Query/DelegatorWithdrawAddress",
                    QueryDelegatorWithdrawAddressRequest.parser(),
                    QueryDelegatorWithdrawAddressResponse.parser());
    public static final Endpoint<QueryCommunityPoolRequest, QueryCommunityPoolResponse> COMMUNITY_POOL = new Endpoint<>(
            "/cosmos.distribution.v1beta1.Query/CommunityPool",
            QueryCommunityPoolRequest.parser(),
            QueryCommunityPoolResponse.parser());

    public static final Endpoint<QueryProposalRequest, QueryProposalResponse> GOV_PROPOSAL = new Endpoint<>(
            "/cosmos.gov.v1.Query/Proposal", QueryProposalRequest.parser(), QueryProposalResponse.parser());
    public static final Endpoint<QueryProposalsRequest, QueryProposalsResponse> GOV_PROPOSALS = new Endpoint<>(
            "/cosmos.gov.v1.Query/Proposals", QueryProposalsRequest.parser(), QueryProposalsResponse.parser());
    public static final Endpoint<QueryVoteRequest, QueryVoteResponse> GOV_VOTE =
            new Endpoint<>("/cosmos.gov.v1.Query/Vote", QueryVoteRequest.parser(), QueryVoteResponse.parser());

    /** For chains from before SDK 0.46. */
    public static final Endpoint<
                    org.caucus.cosmos.proto.oldgov.QueryProposalsRequest,
                    org.caucus.cosmos.proto.oldgov.QueryProposalsResponse>
            OLD_GOV_PROPOSALS = new Endpoint<>(
                    "/cosmos.gov.v1beta1.Query/Proposals",
                    org.caucus.cosmos.proto.oldgov.QueryProposalsRequest.parser(),
                    org.caucus.cosmos.proto.oldgov.QueryProposalsResponse.parser());

    private Endpoints() {}
}
