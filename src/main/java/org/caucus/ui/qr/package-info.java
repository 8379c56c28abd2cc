/**
 * The two dialogs that carry a file across an air gap: one plays it as an animated QR code, and one reads such a code
 * from images or from the screen. The format and its checks are in {@code wallet.qr}.
 */
@NullMarked
package org.caucus.ui.qr;

import org.jspecify.annotations.NullMarked;
