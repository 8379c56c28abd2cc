package org.caucus.protocol.daodao;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What can be asked of the core. */
@Union
public sealed interface CoreExecute {

    record ExecuteAdminMsgs(List<JsonNode> msgs) implements CoreExecute {}

    /** How an enabled proposal module has a proposal run. */
    record ExecuteProposalHook(List<JsonNode> msgs) implements CoreExecute {}

    record Pause(Span duration) implements CoreExecute {}

    record Unpause() implements CoreExecute {}

    record SetItem(String key, String value) implements CoreExecute {}

    record RemoveItem(String key) implements CoreExecute {}

    /** No admin makes the DAO its own. */
    record NominateAdmin(@Nullable Address admin) implements CoreExecute {}

    record AcceptAdminNomination() implements CoreExecute {}

    record WithdrawAdminNomination() implements CoreExecute {}

    record UpdateConfig(Profile config) implements CoreExecute {}

    record UpdateCw20List(List<Address> toAdd, List<Address> toRemove) implements CoreExecute {}

    record UpdateCw721List(List<Address> toAdd, List<Address> toRemove) implements CoreExecute {}

    record UpdateProposalModules(List<NewModule> toAdd, List<Address> toDisable) implements CoreExecute {}

    record UpdateVotingModule(NewModule module) implements CoreExecute {}

    record Profile(
            String name,
            String description,
            @Nullable String imageUrl,
            boolean automaticallyAddCw20s,
            boolean automaticallyAddCw721s,
            @Nullable String daoUri) {}
}
