package org.caucus.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.protocol.Literals.tree;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.caucus.chain.Outcome;
import org.caucus.chain.QueryResult;
import org.caucus.cosmos.proto.wasm.QuerySmartContractStateResponse;
import org.caucus.engine.core.Protobuf;

/** What a contract said to a query. */
public record SmartAnswer(QueryResult result) {

    public JsonNode value() {
        assertThat(result.outcome()).isEqualTo(Outcome.OK);
        return tree(Protobuf.parse(QuerySmartContractStateResponse.parser(), result.value())
                .getData());
    }

    public void answers(String expected, Object... values) {
        assertThat(value()).isEqualTo(tree(expected, values));
    }

    /** The values of a field, wherever it occurs. */
    public List<String> all(String field) {
        return value().findValuesAsText(field);
    }

    public void fails(String error) {
        assertThat(result.outcome().code()).isEqualTo(6);
        assertThat(result.outcome().log()).contains(error);
    }
}
