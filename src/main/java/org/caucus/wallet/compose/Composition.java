package org.caucus.wallet.compose;

import java.util.List;

/** A proposal as it was typed. */
public record Composition(String title, String description, List<TypedAction> actions) {

    public Composition {
        actions = List.copyOf(actions);
    }
}
