/**
 * The notary as its users meet it: verifier routes, NotaryInfos, credentials, and the files and invoices that are
 * notarised. A credential is read from its file and kept nowhere; only a presentation of it leaves this package.
 */
@NullMarked
package org.caucus.wallet.notary;

import org.jspecify.annotations.NullMarked;
