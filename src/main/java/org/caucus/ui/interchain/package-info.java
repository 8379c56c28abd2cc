/**
 * An account's interchain accounts: each with its channel, its funds on the host and the way of its packets, and the
 * form that adds one.
 */
@NullMarked
package org.caucus.ui.interchain;

import org.jspecify.annotations.NullMarked;
