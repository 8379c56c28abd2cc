package org.caucus.protocol.nft;

import java.util.List;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;

/** Which of the sender's due claims to take. */
@Union
public sealed interface ClaimType {

    /** Those from before the contract was migrated to 2.6. */
    @Written(Written.Form.AS_NAME)
    record Legacy() implements ClaimType {}

    /** All but the legacy ones. */
    @Written(Written.Form.AS_NAME)
    record All() implements ClaimType {}

    @Written(Written.Form.AS_VALUE)
    record Specific(List<String> tokenIds) implements ClaimType {}
}
