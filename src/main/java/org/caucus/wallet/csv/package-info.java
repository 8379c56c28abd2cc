/**
 * Reads payments, members and labels from CSV as spreadsheets save it, and writes CSV that is safe to open in one. A
 * file is read whole or refused whole, with every bad row named by its line. Nothing here asks a chain.
 */
@NullMarked
package org.caucus.wallet.csv;

import org.jspecify.annotations.NullMarked;
