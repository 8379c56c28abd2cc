package org.caucus.protocol.tba;

import java.util.List;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;

/** A change of an account's credentials. */
@Union
public sealed interface KeyChange {
    @Written(Written.Form.AS_VALUE)
    record Add(CredentialData data) implements KeyChange {}

    @Written(Written.Form.AS_VALUE)
    record Remove(List<String> ids) implements KeyChange {}
}
