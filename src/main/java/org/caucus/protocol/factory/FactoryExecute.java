package org.caucus.protocol.factory;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.ica.ChannelOptions;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What can be asked of a Factory. Anyone may create an account; the rest is for its owner and the owner's successor. */
@Union
public sealed interface FactoryExecute {

    record UpdateFactoryContracts(
            @Nullable Uint64 walletCodeId,
            @Nullable Uint64 membershipCodeId,
            @Nullable Uint64 voteCodeId,
            @Nullable Uint64 cwIcaControllerCodeId)
            implements FactoryExecute {}

    record UpdatePendingOwner(Address pendingOwner) implements FactoryExecute {}

    record ClaimOwnership() implements FactoryExecute {}

    /**
     * Creates an account.
     *
     * @param salt fixes the addresses; it is shared by all users of the Factory, so it should be random
     * @param postMsgs run as the new account, without a vote
     */
    record CreateMultisig(
            MultisigTerms instantiateMultisigMsg,
            ChannelOptions channelOpenInitOptions,
            String salt,
            String icaChainId,
            @Nullable List<CosmosMsg> postMsgs)
            implements FactoryExecute {}
}
