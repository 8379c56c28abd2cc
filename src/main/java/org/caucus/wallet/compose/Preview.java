package org.caucus.wallet.compose;

import java.util.List;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.review.Note;

/**
 * What an action comes to while it is being typed.
 *
 * @param messages none while it is unfinished
 * @param outdated whether what it replaces has changed since it was drafted
 */
public record Preview(List<CosmosMsg> messages, List<Note> notes, boolean outdated) {

    public static final Preview NONE = new Preview(List.of(), List.of(), false);
}
