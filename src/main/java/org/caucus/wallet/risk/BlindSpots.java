package org.caucus.wallet.risk;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.wallet.decode.Agenda;
import org.caucus.wallet.decode.Deed;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.review.Risk;

/** Changes of control that a comparison of an account before and after would not show. */
record BlindSpots(List<Situation> accounts, Vocabulary say) {

    Stream<Risk> in(Agenda agenda) {
        return Stream.concat(
                agenda.all(Deed.Amending.class)
                        .flatMap(deed -> ofAnother(deed).stream())
                        .map(
                                contract -> Risk.severe(
                                        Risk.Code.ADMIN_CHANGE,
                                        "It changes who decides in " + say.address(contract)
                                                + ", whose members and rules Caucus has not read. A DAO's other proposal modules can spend all of its funds.")),
                passing(agenda).stream());
    }

    /** A DAO DAO DAO can have several modules, groups and sub-DAOs, of which an account is only one. */
    private Optional<Address> ofAnother(Deed.Amending deed) {
        if (deed instanceof Deed.CharterUpdate update) {
            return Optional.of(update.module())
                    .filter(module -> accounts.stream()
                            .noneMatch(account -> account.vote().equals(module)));
        }
        return deed instanceof Deed.MembersUpdate update
                        && accounts.stream().anyMatch(account -> account.charter() != null)
                ? Optional.of(update.group())
                        .filter(group -> accounts.stream().noneMatch(account -> group.equals(account.membership())))
                : Optional.empty();
    }

    /** A proposal keeps the rules of the moment when it was made, even if those held for one message only. */
    private static Optional<Risk> passing(Agenda agenda) {
        boolean between = agenda.deeds().stream()
                .dropWhile(deed -> !(deed instanceof Deed.Amending))
                .dropWhile(deed -> !mayPropose(deed))
                .anyMatch(Deed.Amending.class::isInstance);
        return between
                ? Optional.of(
                        Risk.severe(
                                Risk.Code.ADMIN_CHANGE,
                                "Between two changes of the rules it calls a contract, which can make a proposal under the rules of that moment. That proposal would keep them."))
                : Optional.empty();
    }

    /** An unknown contract's call is only a warning by itself. Whatever else cannot be read is severe already. */
    private static boolean mayPropose(Deed deed) {
        return deed instanceof Deed.Proposing
                || (deed instanceof Deed.Hazard hazard
                        && hazard.risk().code() == Risk.Code.UNDECODED
                        && !hazard.risk().isSevere());
    }
}
