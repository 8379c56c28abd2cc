package org.caucus.protocol.factory;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;
import org.jspecify.annotations.Nullable;

/** What a Factory tells. */
@Union
public sealed interface FactoryQuery {

    @Written(Written.Form.AS_EMPTY_ARRAY)
    record GetFactoryState() implements FactoryQuery, AnsweredBy<FactoryState> {}

    /** Oldest first. */
    @Written(Written.Form.AS_VALUE)
    record QueryMultisigByCreator(Address creator) implements FactoryQuery, AnsweredBy<List<Multisig>> {}

    record FactoryState(
            Address owner,
            @Nullable Address pendingOwner,
            Uint64 walletCodeId,
            Uint64 membershipCodeId,
            Uint64 voteCodeId,
            Uint64 cwIcaControllerCodeId) {}

    record Multisig(Address user, Address walletAddr, Address membership, Address vote, Address icaController) {}
}
