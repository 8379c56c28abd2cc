package org.caucus.protocol.notary;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** The built-in verification mechanism, which lets only listed senders notarise. */
public final class Allowlist {

    public static final String CODE_NAME = "notary_allowlist";

    private Allowlist() {}

    /**
     * Creates the contract, and is what that tells of itself.
     *
     * @param admin who may change the list, if anyone
     */
    public record Terms(@Nullable Address admin, List<Address> callers) {}

    @Union
    public sealed interface Execute {

        /** Adds, and then removes. */
        record UpdateCallers(List<Address> add, List<Address> remove) implements Execute {}
    }

    @Union
    public sealed interface Query {

        record Callers() implements Query, AnsweredBy<Terms> {}
    }

    /** The output of a verification. */
    public record Approval(Address approvedCaller) {}
}
