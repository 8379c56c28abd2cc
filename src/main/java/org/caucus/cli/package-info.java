/**
 * The command line: it parses arguments, calls a use case and prints the result. It holds no rule of its own, and
 * imports only {@code wallet} and what that exposes.
 */
@NullMarked
package org.caucus.cli;

import org.jspecify.annotations.NullMarked;
