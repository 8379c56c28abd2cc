package org.caucus.wallet.compliance;

import java.util.HashMap;
import java.util.Map;
import org.caucus.wallet.identity.Issuer;

/**
 * An errand with what was typed for it, which may be unfinished or wrong.
 *
 * @param texts by the names of its blanks
 */
public record Filing(Errand errand, Map<String, String> texts) {

    public Filing {
        texts = Map.copyOf(texts);
    }

    /** The update that would leave the issuer's details as they are. */
    public static Filing updateOf(Issuer issuer) {
        return Errand.UPDATE_ISSUER
                .blank()
                .with(Blanks.ISSUER, issuer.address())
                .with(Blanks.NAME, issuer.name())
                .with(Blanks.ABOUT, issuer.description())
                .with(Blanks.LEGAL_ENTITY, issuer.legalEntity())
                .with(Blanks.URL, issuer.url())
                .with(Blanks.LOGO, issuer.logo());
    }

    public Filing with(Blank<?> blank, Object text) {
        Map<String, String> all = new HashMap<>(texts);
        all.put(blank.name(), text.toString());
        return new Filing(errand, all);
    }

    public String text(Blank<?> blank) {
        return texts.getOrDefault(blank.name(), "");
    }
}
