package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;

/** What one command line left behind. */
public record Run(int status, String out, String err) {
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** Standard output of a command that succeeded. */
    public String done() {
        assertThat(status).as(err).isZero();
        return out;
    }

    /** That output, which must be exactly one JSON value. */
    public JsonNode json() {
        assertThat(done()).isNotBlank();
        return parse(out);
    }

    /** Standard error of a command that was refused. */
    public String refused() {
        assertThat(status).as(out + err).isEqualTo(1);
        return err;
    }

    /** Standard error of a command line that was wrong. */
    String misused() {
        assertThat(status).as(out + err).isEqualTo(2);
        assertThat(out).isEmpty();
        return err;
    }

    public static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (JsonProcessingException e) {
            throw new AssertionError("Not one JSON value: " + json, e);
        }
    }
}
