package org.caucus.wallet.assess;

import com.google.protobuf.Any;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.BlockInfo;
import org.caucus.protocol.vote.Choice;
import org.caucus.wallet.decode.Agenda;
import org.caucus.wallet.decode.CitedProposal;
import org.caucus.wallet.decode.Decoded;
import org.caucus.wallet.decode.Deed;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.review.Assessment;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.review.Mark;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.risk.Forecast;
import org.caucus.wallet.risk.Judge;
import org.caucus.wallet.risk.Screening;
import org.caucus.wallet.risk.Situation;

/** Messages that have been read, with all that is needed to judge them. From here on no chain is asked. */
public record Appraisal(Vocabulary say, Decoded decoded, List<Situation> accounts, BlockInfo at, List<Mark> marks) {

    /** Where no chain could be asked about the recipients either. */
    public Appraisal(Vocabulary say, Decoded decoded, List<Situation> accounts, BlockInfo at) {
        this(say, decoded, accounts, at, new Screening(say, decoded).marks(accounts, Optional.empty()));
    }

    public List<Risk> risks() {
        return Stream.concat(
                        new Judge(say, accounts, at).risks(decoded).stream(),
                        marks.stream().flatMap(mark -> mark.risk().stream()))
                .distinct()
                .sorted(Risk.WORST_FIRST)
                .toList();
    }

    /** The proposal that a transaction makes or votes on, if that is all it does; otherwise the messages themselves. */
    public Agenda subject() {
        Agenda own = decoded.own();
        long motions = own.all(Deed.Proposing.class).count()
                + own.all(Deed.Voting.class).count();
        boolean isAboutOne = own.motion().isEmpty()
                && motions == 1
                && own.all(Deed.Executing.class).findAny().isEmpty();
        return decoded.agendas().stream()
                .filter(agenda -> isAboutOne && agenda.motion().isPresent())
                .findFirst()
                .orElse(own);
    }

    /** One for each account. */
    public List<Forecast> forecasts() {
        return accounts.stream().map(account -> Forecast.of(account, subject())).toList();
    }

    /** The effects, with the changes to members and settings, which need no simulation. */
    public Effects completing(Effects effects) {
        return effects.outcome() == Effects.Outcome.OVER
                ? effects
                : effects.with(forecasts().stream()
                        .flatMap(forecast -> forecast.changes(say).stream())
                        .toList());
    }

    /** Of a transaction. */
    public Assessment assessment(List<Any> messages, List<Any> options, Effects effects) {
        return assessment(messages, options, effects, List.of());
    }

    /** The same, with risks that the messages alone do not show. */
    public Assessment assessment(List<Any> messages, List<Any> options, Effects effects, List<Risk> found) {
        List<CitedProposal> cited = decoded.own().cited().distinct().toList();
        return new Assessment(
                decoded.actions(),
                Stream.concat(risks().stream(), found.stream())
                        .sorted(Risk.WORST_FIRST)
                        .toList(),
                marks,
                completing(effects),
                cited.stream().map(CitedProposal::fact).toList(),
                messages.size() != 1 || !onlyOpposes(),
                ExactJson.ofTransaction(messages, options, cited));
    }

    /** Under a quorum even a no may be what passes a proposal. A file's word that there is none is not taken. */
    private boolean onlyOpposes() {
        List<Deed> deeds = decoded.own().deeds().stream()
                .filter(deed -> !(deed instanceof Deed.Mention))
                .toList();
        return deeds.size() == 1
                && deeds.get(0) instanceof Deed.Voting ballot
                && (ballot.choice() == Choice.NO || ballot.choice() == Choice.VETO)
                && !ballot.proposal().stored().threshold().hasQuorum()
                && !say.lookup().isHearsay();
    }
}
