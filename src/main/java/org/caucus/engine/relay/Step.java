package org.caucus.engine.relay;

import com.google.protobuf.Message;

/** A message that the relayer has for one of the chains, and what it does in words. */
public record Step(Side target, Message message, String sentence) {}
