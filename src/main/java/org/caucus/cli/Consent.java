package org.caucus.cli;

import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Assessment;
import org.caucus.wallet.review.Risk;
import picocli.CommandLine.Option;

/** The options by which a signer reads and accepts a review. */
final class Consent {

    @Option(
            names = "--accept-risk",
            paramLabel = "CODE",
            split = ",",
            description = "Sign in spite of a severe risk, such as admin_change. Repeat it for several.")
    Set<Risk.Code> accepted = EnumSet.noneOf(Risk.Code.class);

    @Option(names = "--exact", description = "Also show the messages' exact JSON.")
    boolean exact;

    void showExact(Invocation invocation, String json) {
        if (exact) {
            invocation.print().say(json);
        }
    }

    /** Asks about each severe risk and then about the whole, and gives the risks that the signer accepts. */
    Set<Risk.Code> obtain(Invocation invocation, Assessment assessment, String question) {
        List<Risk.Code> open = assessment.toAccept().stream()
                .filter(code -> !accepted.contains(code))
                .toList();
        if (!open.isEmpty()
                && (invocation.options().yes || !open.stream().allMatch(code -> acknowledges(invocation, code)))) {
            String flags =
                    open.stream().map(code -> "--accept-risk " + code.id()).collect(joining(" "));
            throw new Refusal("Nothing was signed, because of a severe risk. If you mean it, add " + flags + ".");
        }
        invocation.confirm(question);
        return assessment.toAccept();
    }

    private static boolean acknowledges(Invocation invocation, Risk.Code code) {
        invocation.print().repeatIfUnseen();
        return invocation
                .terminal()
                .ask("To accept this severe risk, type " + code.id() + ": ")
                .filter(answer -> answer.strip().equalsIgnoreCase(code.id()))
                .isPresent();
    }
}
