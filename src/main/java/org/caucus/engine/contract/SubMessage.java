package org.caucus.engine.contract;

import com.google.protobuf.ByteString;
import java.util.OptionalLong;
import org.caucus.protocol.cw.CosmosMsg;

/**
 * A message that a contract sends, and whether it wants to hear how that went.
 *
 * @param payload comes back unread in the reply
 */
public record SubMessage(long id, CosmosMsg message, ReplyOn replyOn, OptionalLong gasLimit, ByteString payload) {

    public enum ReplyOn {
        NEVER,
        SUCCESS,
        ERROR,
        ALWAYS;

        public boolean success() {
            return this == SUCCESS || this == ALWAYS;
        }

        public boolean error() {
            return this == ERROR || this == ALWAYS;
        }
    }

    public static SubMessage of(CosmosMsg message) {
        return new SubMessage(0, message, ReplyOn.NEVER, OptionalLong.empty(), ByteString.EMPTY);
    }

    /** One that is replied to if it succeeds, and whose failure is the sender's. */
    public static SubMessage onSuccess(long id, CosmosMsg message) {
        return new SubMessage(id, message, ReplyOn.SUCCESS, OptionalLong.empty(), ByteString.EMPTY);
    }

    public SubMessage withPayload(ByteString bytes) {
        return new SubMessage(id, message, replyOn, gasLimit, bytes);
    }
}
