package org.caucus.protocol.daodao;

import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;

/** Where a proposal stands. */
@Union
public sealed interface DaoStatus {

    @Written(Written.Form.AS_NAME)
    record Open() implements DaoStatus {}

    @Written(Written.Form.AS_NAME)
    record Rejected() implements DaoStatus {}

    @Written(Written.Form.AS_NAME)
    record Passed() implements DaoStatus {}

    @Written(Written.Form.AS_NAME)
    record Executed() implements DaoStatus {}

    @Written(Written.Form.AS_NAME)
    record Closed() implements DaoStatus {}

    @Written(Written.Form.AS_NAME)
    record ExecutionFailed() implements DaoStatus {}

    record VetoTimelock(Expiration expiration) implements DaoStatus {}

    @Written(Written.Form.AS_NAME)
    record Vetoed() implements DaoStatus {}
}
