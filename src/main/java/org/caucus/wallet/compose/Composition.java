package org.caucus.wallet.compose;

import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.protocol.json.OmittedIfNull;
import org.jspecify.annotations.Nullable;

/**
 * A proposal as it was typed.
 *
 * @param destination absent if the account itself runs the actions
 */
public record Composition(
        String title,
        String description,
        List<TypedAction> actions,
        @OmittedIfNull @Nullable Destination destination) {

    public Composition(String title, String description, List<TypedAction> actions) {
        this(title, description, actions, null);
    }

    public Composition {
        actions = List.copyOf(actions);
    }

    public Optional<Address> controller() {
        return Optional.ofNullable(destination).map(Destination::controller);
    }

    public Composition sentTo(Optional<Destination> other) {
        return new Composition(title, description, actions, other.orElse(null));
    }
}
