/**
 * The auth module: each address's account number, sequence and public key. It uses no other module.
 */
@NullMarked
package org.caucus.engine.auth;

import org.jspecify.annotations.NullMarked;
