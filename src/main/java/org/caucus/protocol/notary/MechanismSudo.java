package org.caucus.protocol.notary;

import org.caucus.protocol.json.Union;

/** What the notary asks of a verification mechanism. It refuses by failing, and its data is the output. */
@Union
public sealed interface MechanismSudo {

    record Sudo(VerificationInput msg) implements MechanismSudo {}
}
