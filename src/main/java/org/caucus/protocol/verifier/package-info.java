/**
 * The messages of the SD-JWT verifier contract, AVIDA's avida-sdjwt-verifier. An application keeps routes there, each
 * of which names the issuers that it trusts and what their claims must be.
 */
@NullMarked
package org.caucus.protocol.verifier;

import org.jspecify.annotations.NullMarked;
