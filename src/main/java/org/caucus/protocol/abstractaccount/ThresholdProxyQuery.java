package org.caucus.protocol.abstractaccount;

import org.caucus.protocol.json.AnsweredBy;
import org.caucus.protocol.json.Union;

/** What a threshold proxy tells. */
@Union
public sealed interface ThresholdProxyQuery {

    record Pubkeys() implements ThresholdProxyQuery, AnsweredBy<BuiltinProxy.ThresholdTerms> {}
}
