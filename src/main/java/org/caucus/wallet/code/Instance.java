package org.caucus.wallet.code;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.ContractVersion;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;
import org.jspecify.annotations.Nullable;

/**
 * A contract, as the chain has it. Its label and version are its creator's words, and prove nothing.
 *
 * @param cw2 what it calls itself, if it says
 */
public record Instance(
        Address address,
        Uint64 codeId,
        String label,
        String creator,
        @Nullable String admin,
        @Nullable ContractVersion cw2) {

    /** Its label, safe to show. */
    public String title() {
        return Phrases.clipped(SafeText.line(label));
    }

    public List<Fact> facts(Labels labels) {
        return List.of(
                new Fact("Address", labels.full(address)),
                new Fact(
                        "Calls itself",
                        cw2 == null ? "Nothing" : Phrases.clipped(SafeText.line(cw2.contract() + " " + cw2.version()))),
                new Fact("Admin", admin == null ? "None, so its code can never be replaced" : named(admin, labels)));
    }

    /** Some chains have addresses of other lengths, which must not keep a list from being shown. */
    static String named(String address, Labels labels) {
        try {
            return labels.full(Address.parse(address));
        } catch (BadValueException unusual) {
            return SafeText.line(address);
        }
    }
}
