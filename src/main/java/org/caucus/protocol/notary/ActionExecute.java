package org.caucus.protocol.notary;

import com.google.protobuf.ByteString;
import org.caucus.protocol.json.Union;

/** What the notary tells the contract of an EXECUTE action, which must take it from nobody else. */
@Union
public sealed interface ActionExecute {

    record NotaryPve(VerificationInput verInput, ByteString verOutput) implements ActionExecute {}
}
