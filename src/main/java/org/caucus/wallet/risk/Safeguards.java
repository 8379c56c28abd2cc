package org.caucus.wallet.risk;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.daodao.ModuleConfig;
import org.caucus.protocol.daodao.Veto;
import org.caucus.wallet.account.Charter;
import org.caucus.wallet.account.CharterWords;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Durations;

/** The risks of changing what a DAO DAO DAO has beyond a multisig: its vetoer, and the delays that give time to object. */
record Safeguards(ModuleConfig before, ModuleConfig after, Vocabulary say) {

    static Stream<Risk> in(Forecast forecast, Vocabulary say) {
        Charter was = forecast.today().charter();
        Charter will = forecast.constitution().charter();
        if (was == null || will == null) {
            return Stream.empty();
        }
        Safeguards change = new Safeguards(was.config(), will.config(), say);
        return Stream.of(
                        change.vetoer(),
                        shortened(
                                "the minimum voting period",
                                Optional.ofNullable(was.config().minVotingPeriod()),
                                Optional.ofNullable(will.config().minVotingPeriod())),
                        shortened("the time for a veto", timelock(was.config()), timelock(will.config())))
                .flatMap(Optional::stream);
    }

    private Optional<Risk> vetoer() {
        Veto old = before.veto();
        Veto veto = after.veto();
        if (veto == null) {
            return Optional.ofNullable(old)
                    .map(gone -> Risk.severe(
                            Risk.Code.ADMIN_CHANGE,
                            say.address(gone.vetoer()) + " can then no longer veto proposals."));
        }
        return veto.equals(old)
                ? Optional.empty()
                : Optional.of(Risk.severe(
                        Risk.Code.ADMIN_CHANGE,
                        say.address(veto.vetoer()) + " can then veto every proposal, even one to undo this, "
                                + CharterWords.reach(veto) + "."));
    }

    private static Optional<Span> timelock(ModuleConfig config) {
        return Optional.ofNullable(config.veto()).map(Veto::timelockDuration);
    }

    private static Optional<Risk> shortened(String what, Optional<Span> was, Optional<Span> will) {
        return was.filter(
                        old -> will.map(Deadlines::length).orElse(Duration.ZERO).compareTo(Deadlines.length(old)) < 0)
                .map(old -> Risk.warning(
                        Risk.Code.SHORTENED_VOTE,
                        "It shortens %s of later proposals from %s to %s."
                                .formatted(
                                        what,
                                        Durations.describe(old),
                                        will.map(Durations::describe).orElse("nothing"))));
    }
}
