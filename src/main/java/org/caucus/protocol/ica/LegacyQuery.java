package org.caucus.protocol.ica;

import org.caucus.cosmos.Address;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** What a controller of version 0.1 tells. */
@Union
public sealed interface LegacyQuery {

    record GetContractState() implements LegacyQuery, AnsweredBy<ContractState> {}

    record GetChannel() implements LegacyQuery, AnsweredBy<ControllerQuery.ChannelState> {}

    record GetCallbackCounter() implements LegacyQuery, AnsweredBy<CallbackCounter> {}

    record ContractState(Address admin, @OmittedIfNull ControllerQuery.@Nullable IcaInfo icaInfo) {}

    /** How the packets have ended. */
    record CallbackCounter(int success, int error, int timeout) {

        public static final CallbackCounter NONE = new CallbackCounter(0, 0, 0);

        public CallbackCounter plus(CallbackCounter more) {
            return new CallbackCounter(success + more.success, error + more.error, timeout + more.timeout);
        }
    }
}
