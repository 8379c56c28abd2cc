package org.caucus.protocol.daodao;

import java.util.List;
import java.util.Objects;
import org.caucus.cosmos.Address;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** Whose proposals a pre-propose contract takes. */
@Union
public sealed interface SubmissionPolicy {

    SubmissionPolicy ANYONE = new Anyone(List.of());
    SubmissionPolicy MEMBERS = new Specific(true, List.of(), List.of());

    List<Address> denylist();

    boolean admits(Address proposer, boolean hasPower);

    record Anyone(@Nullable List<Address> denylist) implements SubmissionPolicy {
        /** Some builds write null for an empty list. */
        @Override
        public List<Address> denylist() {
            return Objects.requireNonNullElse(denylist, List.of());
        }

        @Override
        public boolean admits(Address proposer, boolean hasPower) {
            return !denylist().contains(proposer);
        }
    }

    record Specific(
            boolean daoMembers,
            @Nullable List<Address> allowlist,
            @Nullable List<Address> denylist) implements SubmissionPolicy {
        @Override
        public List<Address> allowlist() {
            return Objects.requireNonNullElse(allowlist, List.of());
        }

        @Override
        public List<Address> denylist() {
            return Objects.requireNonNullElse(denylist, List.of());
        }

        @Override
        public boolean admits(Address proposer, boolean hasPower) {
            return !denylist().contains(proposer) && (allowlist().contains(proposer) || (daoMembers && hasPower));
        }
    }
}
