package org.caucus.engine.staking;

import java.util.Set;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.ProtobufTime;
import org.caucus.cosmos.proto.staking.DelegationResponse;
import org.caucus.cosmos.proto.staking.Params;
import org.caucus.cosmos.proto.staking.QueryDelegationRequest;
import org.caucus.cosmos.proto.staking.QueryDelegationResponse;
import org.caucus.cosmos.proto.staking.QueryDelegatorDelegationsRequest;
import org.caucus.cosmos.proto.staking.QueryDelegatorDelegationsResponse;
import org.caucus.cosmos.proto.staking.QueryDelegatorUnbondingDelegationsRequest;
import org.caucus.cosmos.proto.staking.QueryDelegatorUnbondingDelegationsResponse;
import org.caucus.cosmos.proto.staking.QueryParamsResponse;
import org.caucus.cosmos.proto.staking.QueryValidatorRequest;
import org.caucus.cosmos.proto.staking.QueryValidatorResponse;
import org.caucus.cosmos.proto.staking.QueryValidatorsRequest;
import org.caucus.cosmos.proto.staking.QueryValidatorsResponse;
import org.caucus.cosmos.proto.staking.UnbondingDelegation;
import org.caucus.cosmos.proto.staking.Validator;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Records;
import org.caucus.engine.core.Router;
import org.caucus.protocol.Endpoints;

/** The module's queries. */
final class StakingQueries {

    private static final int MAX_VALIDATORS = 100;
    private static final Set<String> STATUS_FILTERS =
            Set.of("", "BOND_STATUS_BONDED", "BOND_STATUS_UNBONDING", "BOND_STATUS_UNBONDED");

    private StakingQueries() {}

    static void register(Router router) {
        router.onQuery(Endpoints.STAKING_PARAMS, (context, request) -> params(context));
        router.onQuery(Endpoints.VALIDATORS, StakingQueries::validators);
        router.onQuery(Endpoints.VALIDATOR, StakingQueries::validator);
        router.onQuery(Endpoints.DELEGATION, StakingQueries::delegation);
        router.onQuery(Endpoints.DELEGATIONS, StakingQueries::delegations);
        router.onQuery(Endpoints.UNBONDING_DELEGATIONS, StakingQueries::unbondings);
    }

    private static QueryParamsResponse params(Context context) {
        return QueryParamsResponse.newBuilder()
                .setParams(Params.newBuilder()
                        .setUnbondingTime(ProtobufTime.of(Staking.UNBONDING_TIME))
                        .setMaxValidators(MAX_VALIDATORS)
                        .setMaxEntries(Staking.MAX_ENTRIES)
                        .setBondDenom(context.chain().bondDenom()))
                .build();
    }

    private static QueryValidatorsResponse validators(Context context, QueryValidatorsRequest request) {
        String status = request.getStatus();
        if (!STATUS_FILTERS.contains(status)) {
            throw new Failure(ErrorCode.INVALID_REQUEST, "invalid validator status " + status);
        }
        Records.Page<Validator> page = StakeLedger.VALIDATORS.page(
                context,
                request.getPagination(),
                validator ->
                        status.isEmpty() || status.equals(validator.getStatus().name()));
        return QueryValidatorsResponse.newBuilder()
                .addAllValidators(page.items())
                .setPagination(page.pagination())
                .build();
    }

    private static QueryValidatorResponse validator(Context context, QueryValidatorRequest request) {
        Address operator = context.chain().operator("validator", request.getValidatorAddr());
        return QueryValidatorResponse.newBuilder()
                .setValidator(StakeLedger.VALIDATORS
                        .find(context, operator.bytes())
                        .orElseThrow(
                                () -> new Failure(ErrorCode.KEY_NOT_FOUND, "validator " + operator + " not found")))
                .build();
    }

    private static QueryDelegationResponse delegation(Context context, QueryDelegationRequest request) {
        Address delegator = context.chain().address("delegator", request.getDelegatorAddr());
        Address operator = context.chain().operator("validator", request.getValidatorAddr());
        DelegationResponse delegation = StakeLedger.delegationsOf(delegator)
                .find(context, operator.bytes())
                .orElseThrow(() -> new Failure(
                        ErrorCode.KEY_NOT_FOUND,
                        "delegation with delegator " + delegator + " not found for validator " + operator));
        return QueryDelegationResponse.newBuilder()
                .setDelegationResponse(delegation)
                .build();
    }

    private static QueryDelegatorDelegationsResponse delegations(
            Context context, QueryDelegatorDelegationsRequest request) {
        Address delegator = context.chain().address("delegator", request.getDelegatorAddr());
        Records.Page<DelegationResponse> page =
                StakeLedger.delegationsOf(delegator).page(context, request.getPagination());
        return QueryDelegatorDelegationsResponse.newBuilder()
                .addAllDelegationResponses(page.items())
                .setPagination(page.pagination())
                .build();
    }

    private static QueryDelegatorUnbondingDelegationsResponse unbondings(
            Context context, QueryDelegatorUnbondingDelegationsRequest request) {
        Address delegator = context.chain().address("delegator", request.getDelegatorAddr());
        Records.Page<UnbondingDelegation> page = Unbondings.of(delegator).page(context, request.getPagination());
        return QueryDelegatorUnbondingDelegationsResponse.newBuilder()
                .addAllUnbondingResponses(page.items())
                .setPagination(page.pagination())
                .build();
    }
}
