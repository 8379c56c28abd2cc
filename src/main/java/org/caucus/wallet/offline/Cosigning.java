package org.caucus.wallet.offline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.caucus.protocol.abstractaccount.Proxy;
import org.caucus.wallet.files.Signatories;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.keyring.Mandate;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;

/**
 * Where a request of an abstract account stands on a machine that may have some of its keys.
 *
 * @param signed the indexes of the keys that have signed
 */
record Cosigning(SigningRequest request, Proxy proxy, Set<Integer> signed, Labels labels) {

    /**
     * The account, with as many of these identities' keys as it still wants. Nothing if there is none.
     *
     * @param only a key to use alone. The account's own name stands for all of them.
     */
    Optional<Identity> signerAmong(List<Identity> identities, Optional<String> only) {
        Signatories who = signatories();
        Mandate held = Mandate.among(identities, proxy);
        List<Identity> wanted = held.keys().stream()
                .filter(key -> who.others().contains(key.address()))
                .toList();
        if (wanted.isEmpty() || who.missing() == 0) {
            return Optional.empty();
        }
        List<Identity> chosen = wanted.stream()
                .filter(key -> only.map(name -> key.isCalled(name) || as(held).isCalled(name))
                        .orElse(true))
                .limit(who.missing())
                .toList();
        if (chosen.isEmpty()) {
            throw new Refusal("That is not a key whose signature is missing. Of those, this keystore has "
                    + Phrases.list(wanted.stream().map(Identity::name).toList()) + ".");
        }
        return Optional.of(as(new Mandate(proxy, chosen)));
    }

    List<Fact> facts(Optional<Identity> signer) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("Abstract account", Phrases.capitalised(new Mandate(proxy, List.of()).rule())));
        if (!signed.isEmpty()) {
            facts.add(new Fact("So far", signatories().describe(labels::full)));
        }
        signer.flatMap(Identity::mandate)
                .ifPresent(mandate -> facts.add(new Fact("Signs here", mandate.signerNames())));
        return facts;
    }

    private Identity as(Mandate mandate) {
        return Identity.ofAbstractAccount(labels.brief(request.signer()), request.signer(), mandate);
    }

    private Signatories signatories() {
        return Signatories.of(proxy, signed, request::addressOf);
    }
}
