package org.caucus.protocol.ica;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.ArrayList;
import java.util.List;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.abci.TxMsgData;
import org.caucus.cosmos.proto.ica.MsgModuleQuerySafeResponse;
import org.caucus.protocol.json.Named;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;

/** What came of a packet's queries. */
@Union
public sealed interface QueryOutcome {

    record Success(Uint64 height, List<HostAnswer> responses) implements QueryOutcome {}

    @Written(Written.Form.AS_VALUE)
    @Named("error")
    record Failure(String text) implements QueryOutcome {}

    /**
     * All that reading an answer needs of its query.
     *
     * @param raw whether the answer is left as bytes
     */
    record Asked(String path, boolean raw) {

        public static Asked of(HostQuery query) {
            return new Asked(query.request().getPath(), query instanceof HostQuery.Stargate);
        }
    }

    /** Reads the result in a packet's acknowledgement, whose last response is to the queries. */
    static QueryOutcome read(List<Asked> queries, ByteString result) {
        try {
            List<Any> responses = TxMsgData.parseFrom(result).getMsgResponsesList();
            if (responses.isEmpty()) {
                return new Failure("the acknowledgement holds no response");
            }
            MsgModuleQuerySafeResponse answered = MsgModuleQuerySafeResponse.parseFrom(
                    responses.get(responses.size() - 1).getValue());
            if (answered.getResponsesCount() != queries.size()) {
                return new Failure(
                        "expected %d responses, got %d".formatted(queries.size(), answered.getResponsesCount()));
            }
            List<HostAnswer> answers = new ArrayList<>();
            for (Asked query : queries) {
                ByteString bytes = answered.getResponses(answers.size());
                answers.add(
                        query.raw()
                                ? new HostAnswer.Stargate(bytes, query.path())
                                : HostAnswers.read(query.path(), bytes));
            }
            return new Success(new Uint64(answered.getHeight()), answers);
        } catch (InvalidProtocolBufferException | BadValueException e) {
            return new Failure("decoding error: " + e.getMessage());
        }
    }
}
