/**
 * Selective-disclosure JWTs signed with Ed25519: issuing, presenting, reading, and the criteria that claims must meet.
 * The engine's verifier and the wallet both judge a presentation with this code, so they cannot disagree.
 */
@NullMarked
package org.caucus.protocol.sdjwt;

import org.jspecify.annotations.NullMarked;
