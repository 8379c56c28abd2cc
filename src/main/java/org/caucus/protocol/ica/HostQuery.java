package org.caucus.protocol.ica;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.util.List;
import java.util.Objects;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Endpoint;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.bank.QueryAllBalancesRequest;
import org.caucus.cosmos.proto.bank.QueryBalanceRequest;
import org.caucus.cosmos.proto.bank.QueryDenomMetadataRequest;
import org.caucus.cosmos.proto.bank.QueryDenomsMetadataRequest;
import org.caucus.cosmos.proto.bank.QuerySupplyOfRequest;
import org.caucus.cosmos.proto.ica.MsgModuleQuerySafe;
import org.caucus.cosmos.proto.ica.QueryRequest;
import org.caucus.cosmos.proto.staking.QueryDelegationRequest;
import org.caucus.cosmos.proto.staking.QueryDelegatorDelegationsRequest;
import org.caucus.cosmos.proto.staking.QueryParamsRequest;
import org.caucus.cosmos.proto.staking.QueryValidatorRequest;
import org.caucus.cosmos.proto.staking.QueryValidatorsRequest;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** A query that a packet takes along, for the host to answer after the packet's messages. */
@Union
public sealed interface HostQuery {

    /** As the host is asked. */
    QueryRequest request();

    @Union
    sealed interface Bank extends HostQuery {

        record Balance(String address, String denom) implements Bank {
            @Override
            public QueryRequest request() {
                return of(
                        Endpoints.BALANCE,
                        QueryBalanceRequest.newBuilder()
                                .setAddress(address)
                                .setDenom(denom)
                                .build());
            }
        }

        record AllBalances(String address) implements Bank {
            @Override
            public QueryRequest request() {
                return of(
                        Endpoints.ALL_BALANCES,
                        QueryAllBalancesRequest.newBuilder().setAddress(address).build());
            }
        }

        record Supply(String denom) implements Bank {
            @Override
            public QueryRequest request() {
                return of(
                        Endpoints.SUPPLY_OF,
                        QuerySupplyOfRequest.newBuilder().setDenom(denom).build());
            }
        }

        record DenomMetadata(String denom) implements Bank {
            @Override
            public QueryRequest request() {
                return of(
                        Endpoints.DENOM_METADATA,
                        QueryDenomMetadataRequest.newBuilder().setDenom(denom).build());
            }
        }

        record Paging(@Nullable ByteString key, Uint64 limit, boolean reverse) {}

        record AllDenomMetadata(@Nullable Paging pagination) implements Bank {
            @Override
            public QueryRequest request() {
                QueryDenomsMetadataRequest.Builder request = QueryDenomsMetadataRequest.newBuilder();
                if (pagination != null) {
                    request.getPaginationBuilder()
                            .setKey(Objects.requireNonNullElse(pagination.key(), ByteString.EMPTY))
                            .setLimit(pagination.limit().bits())
                            .setReverse(pagination.reverse());
                }
                return of(Endpoints.DENOMS_METADATA, request.build());
            }
        }
    }

    @Union
    sealed interface Staking extends HostQuery {

        record BondedDenom() implements Staking {
            @Override
            public QueryRequest request() {
                return of(Endpoints.STAKING_PARAMS, QueryParamsRequest.getDefaultInstance());
            }
        }

        record Delegation(String delegator, String validator) implements Staking {
            @Override
            public QueryRequest request() {
                return of(
                        Endpoints.DELEGATION,
                        QueryDelegationRequest.newBuilder()
                                .setDelegatorAddr(delegator)
                                .setValidatorAddr(validator)
                                .build());
            }
        }

        record AllDelegations(String delegator) implements Staking {
            @Override
            public QueryRequest request() {
                return of(
                        Endpoints.DELEGATIONS,
                        QueryDelegatorDelegationsRequest.newBuilder()
                                .setDelegatorAddr(delegator)
                                .build());
            }
        }

        record Validator(String address) implements Staking {
            @Override
            public QueryRequest request() {
                return of(
                        Endpoints.VALIDATOR,
                        QueryValidatorRequest.newBuilder()
                                .setValidatorAddr(address)
                                .build());
            }
        }

        record AllValidators() implements Staking {
            @Override
            public QueryRequest request() {
                return of(Endpoints.VALIDATORS, QueryValidatorsRequest.getDefaultInstance());
            }
        }
    }

    record Stargate(String path, ByteString data) implements HostQuery {
        @Override
        public QueryRequest request() {
            return QueryRequest.newBuilder().setPath(path).setData(data).build();
        }
    }

    /** The one message by which the host is asked them all. */
    static MsgModuleQuerySafe message(Address signer, List<HostQuery> queries) {
        return MsgModuleQuerySafe.newBuilder()
                .setSigner(signer.toString())
                .addAllRequests(queries.stream().map(HostQuery::request).toList())
                .build();
    }

    private static <Q extends Message> QueryRequest of(Endpoint<Q, ?> endpoint, Q request) {
        return new Stargate(endpoint.path(), request.toByteString()).request();
    }
}
