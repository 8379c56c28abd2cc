package org.caucus.protocol.ica;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import java.util.List;
import java.util.function.Function;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Endpoint;
import org.caucus.cosmos.proto.staking.CommissionRates;
import org.caucus.cosmos.proto.staking.Validator;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.cw.DenomNaming;
import org.caucus.protocol.cw.Stake;

/** Decodes a host's protobuf answers by the paths that were asked. */
final class HostAnswers {

    private record Reader<R extends Message>(Endpoint<?, R> endpoint, Function<R, HostAnswer> reading) {

        HostAnswer read(ByteString bytes) throws InvalidProtocolBufferException {
            return reading.apply(endpoint.response().parseFrom(bytes));
        }
    }

    private static final List<Reader<?>> READERS = List.of(
            new Reader<>(Endpoints.BALANCE, answer -> new HostAnswer.Bank.Balance(Coin.fromProto(answer.getBalance()))),
            new Reader<>(
                    Endpoints.ALL_BALANCES,
                    answer -> new HostAnswer.Bank.AllBalances(each(answer.getBalancesList(), Coin::fromProto))),
            new Reader<>(Endpoints.SUPPLY_OF, answer -> new HostAnswer.Bank.Supply(Coin.fromProto(answer.getAmount()))),
            new Reader<>(
                    Endpoints.DENOM_METADATA,
                    answer -> new HostAnswer.Bank.DenomMetadata(DenomNaming.of(answer.getMetadata()))),
            new Reader<>(
                    Endpoints.DENOMS_METADATA,
                    answer -> new HostAnswer.Bank.AllDenomMetadata(
                            each(answer.getMetadatasList(), DenomNaming::of),
                            answer.hasPagination() ? answer.getPagination().getNextKey() : null)),
            new Reader<>(
                    Endpoints.STAKING_PARAMS,
                    answer -> new HostAnswer.Staking.BondedDenom(
                            answer.getParams().getBondDenom())),
            new Reader<>(
                    Endpoints.DELEGATION,
                    answer -> new HostAnswer.Staking.Delegation(
                            answer.hasDelegationResponse() ? Stake.of(answer.getDelegationResponse()) : null)),
            new Reader<>(
                    Endpoints.DELEGATIONS,
                    answer -> new HostAnswer.Staking.AllDelegations(
                            each(answer.getDelegationResponsesList(), Stake::of))),
            new Reader<>(
                    Endpoints.VALIDATOR,
                    answer -> new HostAnswer.Staking.Validator(
                            answer.hasValidator() ? rates(answer.getValidator()) : null)),
            new Reader<>(
                    Endpoints.VALIDATORS,
                    answer -> new HostAnswer.Staking.AllValidators(
                            each(answer.getValidatorsList(), HostAnswers::rates))));

    private HostAnswers() {}

    static HostAnswer read(String path, ByteString bytes) throws InvalidProtocolBufferException {
        return READERS.stream()
                .filter(reader -> reader.endpoint().path().equals(path))
                .findFirst()
                .orElseThrow(() -> new BadValueException("unknown data type: " + path))
                .read(bytes);
    }

    private static HostAnswer.Rates rates(Validator validator) {
        CommissionRates rates = validator.getCommission().getCommissionRates();
        return new HostAnswer.Rates(
                validator.getOperatorAddress(),
                Decimal.parse(rates.getRate()),
                Decimal.parse(rates.getMaxRate()),
                Decimal.parse(rates.getMaxChangeRate()));
    }

    private static <A, B> List<B> each(List<A> items, Function<A, B> reading) {
        return items.stream().map(reading).toList();
    }
}
