/**
 * Carries a file across an air gap as an animated QR code: a fountain of Uniform Resources, drawn as images and read
 * back from pictures. What arrives is parsed as a file from a disk is. {@code docs/qr.md} defines the format.
 */
@NullMarked
package org.caucus.wallet.qr;

import org.jspecify.annotations.NullMarked;
