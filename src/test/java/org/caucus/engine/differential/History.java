package org.caucus.engine.differential;

import java.util.function.Predicate;
import org.caucus.cosmos.Address;

/** One random run of acts on a pair of {@link Twins}. Making it makes its contracts. */
interface History {
    /** Does one random thing, which may well be refused. */
    void act();

    /** Puts every kind of query to the contracts that have changed, and always those whose answers go by the clock. */
    void ask(Predicate<Address> hasChanged);
}
