package org.caucus.wallet.ibc;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Endpoint;
import org.caucus.cosmos.SdkDecimal;
import org.caucus.cosmos.proto.bank.Metadata;
import org.caucus.cosmos.proto.base.PageResponse;
import org.caucus.cosmos.proto.ica.MsgModuleQuerySafe;
import org.caucus.cosmos.proto.ica.MsgModuleQuerySafeResponse;
import org.caucus.cosmos.proto.ica.QueryRequest;
import org.caucus.cosmos.proto.staking.DelegationResponse;
import org.caucus.cosmos.proto.staking.Validator;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.proto.MessageTypes;
import org.caucus.wallet.words.Amounts;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** A packet's queries and the host's answers, in words. */
public record QueryWords(Amounts amounts) {

    private record Wording<Q extends Message, R extends Message>(
            Endpoint<Q, R> endpoint, Function<Q, String> question, BiFunction<QueryWords, R, String> answer) {

        String ask(ByteString request) throws InvalidProtocolBufferException {
            return question.apply(endpoint.request().parseFrom(request));
        }

        String tell(QueryWords words, ByteString response) throws InvalidProtocolBufferException {
            return answer.apply(words, endpoint.response().parseFrom(response));
        }
    }

    private static final List<Wording<?, ?>> WORDINGS = List.of(
            new Wording<>(
                    Endpoints.BALANCE,
                    asked -> "the " + asked.getDenom() + " of " + asked.getAddress(),
                    (words, told) -> words.coins(List.of(told.getBalance()))),
            new Wording<>(
                    Endpoints.ALL_BALANCES,
                    asked -> "the balances of " + asked.getAddress(),
                    (words, told) -> words.coins(told.getBalancesList()) + more(told.getPagination())),
            new Wording<>(
                    Endpoints.SUPPLY_OF,
                    asked -> "the supply of " + asked.getDenom(),
                    (words, told) -> words.coins(List.of(told.getAmount()))),
            new Wording<>(
                    Endpoints.DENOM_METADATA,
                    asked -> "the name of " + asked.getDenom(),
                    (words, told) -> named(told.getMetadata())),
            new Wording<>(
                    Endpoints.DENOMS_METADATA,
                    asked -> "the names of the tokens",
                    (words, told) -> listed(told.getMetadatasList().stream().map(QueryWords::named))
                            + more(told.getPagination())),
            new Wording<>(
                    Endpoints.STAKING_PARAMS,
                    asked -> "the staking token",
                    (words, told) -> told.getParams().getBondDenom()),
            new Wording<>(
                    Endpoints.DELEGATION,
                    asked -> "the stake of " + asked.getDelegatorAddr() + " with " + asked.getValidatorAddr(),
                    (words, told) -> words.stake(told.getDelegationResponse())),
            new Wording<>(
                    Endpoints.DELEGATIONS,
                    asked -> "the stakes of " + asked.getDelegatorAddr(),
                    (words, told) ->
                            listed(told.getDelegationResponsesList().stream().map(words::stake))
                                    + more(told.getPagination())),
            new Wording<>(
                    Endpoints.VALIDATOR,
                    asked -> "the validator " + asked.getValidatorAddr(),
                    (words, told) -> described(told.getValidator())),
            new Wording<>(
                    Endpoints.VALIDATORS,
                    asked -> "the validators",
                    (words, told) -> listed(told.getValidatorsList().stream().map(QueryWords::described))
                            + more(told.getPagination())));

    /** What is asked for, such as "the supply of uatom". */
    public static String question(QueryRequest request) {
        try {
            Optional<Wording<?, ?>> wording = wordingOf(request);
            if (wording.isPresent()) {
                return wording.get().ask(request.getData());
            }
        } catch (InvalidProtocolBufferException notItsRequest) {
            // It is shown as it is.
        }
        return request.getPath() + " with base64: " + Bytes.base64(request.getData());
    }

    /** Each query among the messages with its answer. The responses stand in the order of the messages. */
    List<Fact> answers(List<Any> messages, List<Any> responses) throws InvalidProtocolBufferException {
        List<Fact> facts = new ArrayList<>();
        for (int index = 0; index < Math.min(messages.size(), responses.size()); index++) {
            if (MessageTypes.open(messages.get(index)).orElse(null) instanceof MsgModuleQuerySafe asked) {
                List<ByteString> told = MsgModuleQuerySafeResponse.parseFrom(
                                responses.get(index).getValue())
                        .getResponsesList();
                for (int query = 0; query < Math.min(asked.getRequestsCount(), told.size()); query++) {
                    QueryRequest request = asked.getRequests(query);
                    facts.add(new Fact(
                            SafeText.line(Phrases.capitalised(question(request))),
                            SafeText.line(answer(request, told.get(query)))));
                }
            }
        }
        return facts;
    }

    private String answer(QueryRequest request, ByteString response) {
        try {
            Optional<Wording<?, ?>> wording = wordingOf(request);
            if (wording.isPresent()) {
                return wording.get().tell(this, response);
            }
        } catch (InvalidProtocolBufferException | BadValueException notItsAnswer) {
            // It is shown as it is.
        }
        return "base64: " + Bytes.base64(response);
    }

    private static Optional<Wording<?, ?>> wordingOf(QueryRequest request) {
        return WORDINGS.stream()
                .filter(wording -> wording.endpoint().path().equals(request.getPath()))
                .findFirst();
    }

    private String coins(List<org.caucus.cosmos.proto.base.Coin> coins) {
        return amounts.format(coins.stream().map(Coin::fromProto).toList());
    }

    private String stake(DelegationResponse stake) {
        return coins(List.of(stake.getBalance())) + " with "
                + stake.getDelegation().getValidatorAddress();
    }

    private static String named(Metadata token) {
        return token.getBase() + " is " + (token.getSymbol().isEmpty() ? token.getDisplay() : token.getSymbol());
    }

    private static String described(Validator validator) {
        Decimal commission = new Decimal(
                SdkDecimal.read(validator.getCommission().getCommissionRates().getRate()));
        return "\"%s\" (%s), with a commission of %s%s"
                .formatted(
                        validator.getDescription().getMoniker(),
                        validator.getOperatorAddress(),
                        commission.percent(),
                        validator.getJailed() ? ", jailed" : "");
    }

    private static String listed(Stream<String> items) {
        List<String> all = items.toList();
        return all.isEmpty() ? "none" : String.join("; ", all);
    }

    private static String more(PageResponse page) {
        return page.getNextKey().isEmpty() ? "" : "; and more that the host did not list";
    }
}
