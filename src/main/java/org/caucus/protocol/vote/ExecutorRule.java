package org.caucus.protocol.vote;

import java.util.function.BooleanSupplier;
import org.caucus.cosmos.Address;
import org.caucus.protocol.json.Named;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;

/** Who may execute a passed proposal. Where there is no rule, anyone may. */
@Union
public sealed interface ExecutorRule {

    boolean admits(Address sender, BooleanSupplier isMember);

    @Named("member")
    @Written(Written.Form.AS_NAME)
    record AnyMember() implements ExecutorRule {
        @Override
        public boolean admits(Address sender, BooleanSupplier isMember) {
            return isMember.getAsBoolean();
        }
    }

    /** The contract does not check that the text is an address. */
    @Written(Written.Form.AS_VALUE)
    record Only(String address) implements ExecutorRule {
        @Override
        public boolean admits(Address sender, BooleanSupplier isMember) {
            return address.equals(sender.toString());
        }
    }
}
