package org.caucus.wallet.compose;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.caucus.protocol.json.OmittedIfNull;
import org.jspecify.annotations.Nullable;

/**
 * An action as it was typed, which may be unfinished, wrong, or of a kind that this version does not know.
 *
 * @param texts by the names of its inputs
 * @param basis a digest of the state that it was drafted on, if it replaces that state
 */
public record TypedAction(
        String kind,
        Map<String, String> texts,
        @OmittedIfNull @Nullable String basis) {

    public TypedAction {
        texts = Collections.unmodifiableMap(new TreeMap<>(texts));
    }

    public String text(Input<?> input) {
        return texts.getOrDefault(input.name(), "");
    }

    /** This action with the given texts in place of its own. */
    public TypedAction with(Map<String, String> typed) {
        Map<String, String> all = new HashMap<>(texts);
        all.putAll(typed);
        return new TypedAction(kind, all, basis);
    }
}
