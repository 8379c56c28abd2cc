package org.caucus.wallet.keyring;

import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.KeyStyle;
import org.caucus.cosmos.PublicKey;
import org.caucus.protocol.abstractaccount.Proxy;
import org.caucus.wallet.words.Phrases;

/**
 * What an abstract account takes as its signature, and what this home has of that.
 *
 * @param keys this home's keys that are among the proxy's
 */
public record Mandate(Proxy proxy, List<Identity> keys) {

    public static Mandate among(List<Identity> identities, Proxy proxy) {
        List<PublicKey> wanted = proxy.keys();
        return new Mandate(
                proxy,
                identities.stream()
                        .filter(identity ->
                                asInAProxy(identity).filter(wanted::contains).isPresent())
                        .toList());
    }

    public boolean suffices() {
        return !keys.isEmpty() && keys.size() >= proxy.needed();
    }

    public boolean has(PublicKey key) {
        return keys.stream().anyMatch(own -> asInAProxy(own).equals(Optional.of(key)));
    }

    /** The keys that sign here: no more than are needed. */
    public List<Identity> signers() {
        return keys.stream().limit(proxy.needed()).toList();
    }

    public String signerNames() {
        return Phrases.list(signers().stream().map(Identity::name).toList());
    }

    public String summary() {
        return "It is " + rule() + ", and " + holding() + ".";
    }

    /** "signed for by any 2 of 3 keys". */
    public String rule() {
        int count = proxy.keys().size();
        if (count == 0) {
            return "signed for in a way that Caucus does not know";
        }
        if (count == 1) {
            return "signed for by one key";
        }
        return "signed for by " + (proxy.needed() == count ? "all" : "any " + proxy.needed()) + " of " + count
                + " keys";
    }

    /** "this keystore has only chair". */
    String holding() {
        if (proxy.keys().isEmpty()) {
            return "another program must make its credential";
        }
        if (keys.isEmpty()) {
            return proxy.keys().size() == 1 ? "this keystore does not have it" : "this keystore has none of them";
        }
        return "this keystore has " + (suffices() ? "" : "only ")
                + Phrases.list(keys.stream().map(Identity::name).toList());
    }

    int indexOf(Identity key) {
        return proxy.keys().indexOf(asInAProxy(key).orElseThrow());
    }

    private static Optional<PublicKey> asInAProxy(Identity identity) {
        return identity.publicKey().map(key -> key.in(KeyStyle.COSMOS));
    }
}
