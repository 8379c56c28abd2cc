package org.caucus.wallet.proposal;

import java.util.List;
import org.caucus.cosmos.BadValueException;
import org.caucus.protocol.cw.CosmosMsg;

/** A proposal before it is proposed. Its messages are sent by the account. */
public record Draft(String title, String description, List<CosmosMsg> messages) {

    public Draft {
        if (title.isBlank()) {
            throw new BadValueException("A proposal needs a title.");
        }
        if (messages.isEmpty()) {
            throw new BadValueException("The proposal would change nothing.");
        }
        messages = List.copyOf(messages);
    }
}
