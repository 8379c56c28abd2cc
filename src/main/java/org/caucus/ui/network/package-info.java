/**
 * A network's page, with its codes and the sandbox's controls, and the form that adds or changes a network.
 */
@NullMarked
package org.caucus.ui.network;

import org.jspecify.annotations.NullMarked;
