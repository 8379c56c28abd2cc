package org.caucus.wallet.review;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;

/**
 * What Caucus makes of a transaction's messages.
 *
 * @param marks of the recipients and new members, where their account has a policy
 * @param fingerprints of each proposal that it votes on, executes or closes
 * @param furthers false for a lone no or veto that cannot help its proposal, which takes no acknowledgement of its risks
 * @param json the exact messages
 */
public record Assessment(
        List<Action> actions,
        List<Risk> risks,
        List<Mark> marks,
        Effects effects,
        List<Fact> fingerprints,
        boolean furthers,
        String json) {

    /** The risks that the signer must acknowledge. */
    public Set<Risk.Code> toAccept() {
        return risks.stream()
                .filter(risk -> furthers && risk.isSevere())
                .map(Risk::code)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Risk.Code.class)));
    }

    /** Refuses unless each of those is among the given ones. */
    public void requireAccepted(Set<Risk.Code> accepted) {
        List<String> open = toAccept().stream()
                .filter(code -> !accepted.contains(code))
                .map(Risk.Code::id)
                .toList();
        if (!open.isEmpty()) {
            throw new Refusal(
                    "Nothing was signed: a severe risk must be acknowledged first (" + Phrases.list(open) + ").");
        }
    }
}
