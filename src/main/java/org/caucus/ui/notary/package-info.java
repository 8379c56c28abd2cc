/**
 * The Notary screen and its forms: checking and notarising files, and setting up routes, NotaryInfos and test
 * credentials. A credential that is opened here stays in its form's memory, and is never saved.
 */
@NullMarked
package org.caucus.ui.notary;

import org.jspecify.annotations.NullMarked;
