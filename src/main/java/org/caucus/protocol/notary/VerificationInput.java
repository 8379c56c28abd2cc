package org.caucus.protocol.notary;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Address;

/** What an application's contracts learn of a notarisation: the asset's data, and who sent it. */
public record VerificationInput(ByteString input, Address caller) {}
