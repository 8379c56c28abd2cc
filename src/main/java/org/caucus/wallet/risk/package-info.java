/**
 * The rules that find what is dangerous in decoded messages, given the state of the accounts that they concern. They
 * ask no chain, so an offline machine runs the same ones.
 */
@NullMarked
package org.caucus.wallet.risk;

import org.jspecify.annotations.NullMarked;
