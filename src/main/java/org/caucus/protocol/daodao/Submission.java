package org.caucus.protocol.daodao;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.caucus.protocol.json.OmittedIfNull;
import org.jspecify.annotations.Nullable;

/**
 * What a proposer hands in.
 *
 * @param vote the proposer's own ballot. Older versions refuse the field.
 */
public record Submission(
        String title,
        String description,
        List<JsonNode> msgs,
        @OmittedIfNull Submission.@Nullable OwnVote vote) {

    public record OwnVote(Votes.Position vote, @Nullable String rationale) {}
}
