package org.caucus.protocol.daodao;

import java.math.BigInteger;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What the core tells. Power is that at the start of a block. */
@Union
public sealed interface CoreQuery {

    record DumpState() implements CoreQuery, AnsweredBy<State> {}

    record AdminNomination() implements CoreQuery, AnsweredBy<Nominee> {}

    record VotingPowerAtHeight(Address address, @Nullable Uint64 height) implements CoreQuery, AnsweredBy<Power> {}

    record TotalPowerAtHeight(@Nullable Uint64 height) implements CoreQuery, AnsweredBy<Power> {}

    record State(Address admin, PauseInfo pauseInfo, List<ProposalModule> proposalModules, Address votingModule) {

        /** Each of them can have the core send anything. */
        public List<Address> enabledModules() {
            return proposalModules.stream()
                    .filter(module -> module.status().equals("enabled"))
                    .map(ProposalModule::address)
                    .toList();
        }
    }

    record ProposalModule(Address address, String status) {}

    @Union
    sealed interface PauseInfo {

        record Paused(Expiration expiration) implements PauseInfo {}

        record Unpaused() implements PauseInfo {}
    }

    record Nominee(@Nullable Address nomination) {}

    record Power(BigInteger power) {}
}
