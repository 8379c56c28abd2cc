package org.caucus.engine.staking;

import org.caucus.cosmos.Address;
import org.caucus.engine.core.Context;

/** What another module does around each change of a delegation, its making and its removal included. */
public interface DelegationHook {

    void beforeChange(Context context, Address delegator, Address operator);

    void afterChange(Context context, Address delegator, Address operator);
}
