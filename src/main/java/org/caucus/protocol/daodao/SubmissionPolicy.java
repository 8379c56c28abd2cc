package org.caucus.protocol.daodao;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.protocol.json.Union;

/** Whose proposals a pre-propose contract takes. */
@Union
public sealed interface SubmissionPolicy {

    SubmissionPolicy ANYONE = new Anyone(List.of());
    SubmissionPolicy MEMBERS = new Specific(true, List.of(), List.of());

    List<Address> denylist();

    boolean admits(Address proposer, boolean hasPower);

    record Anyone(List<Address> denylist) implements SubmissionPolicy {
        @Override
        public boolean admits(Address proposer, boolean hasPower) {
            return !denylist.contains(proposer);
        }
    }

    record Specific(boolean daoMembers, List<Address> allowlist, List<Address> denylist) implements SubmissionPolicy {
        @Override
        public boolean admits(Address proposer, boolean hasPower) {
            return !denylist.contains(proposer) && (allowlist.contains(proposer) || (daoMembers && hasPower));
        }
    }
}
