package org.caucus.protocol.ibc;

import com.google.protobuf.ByteString;
import org.caucus.protocol.json.Named;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;

/** What the receiving chain answers a packet with. Its bytes are this JSON. */
@Union
public sealed interface Acknowledgement {

    @Written(Written.Form.AS_VALUE)
    record Result(ByteString bytes) implements Acknowledgement {}

    /** Only a code. The cause stays in the receiving chain's events. */
    @Written(Written.Form.AS_VALUE)
    @Named("error")
    record Failure(String text) implements Acknowledgement {}
}
