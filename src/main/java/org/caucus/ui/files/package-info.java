/**
 * The screen for the files that members pass around: it opens proposals, requests and signed transactions, and lists
 * the requests that are under way.
 */
@NullMarked
package org.caucus.ui.files;

import org.jspecify.annotations.NullMarked;
