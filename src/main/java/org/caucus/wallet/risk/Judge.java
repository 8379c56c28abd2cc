package org.caucus.wallet.risk;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.protocol.vote.ExecutorRule;
import org.caucus.protocol.vote.Status;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.decode.Agenda;
import org.caucus.wallet.decode.Decoded;
import org.caucus.wallet.decode.Deed;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Phrases;

/**
 * Finds the risks of decoded messages. Each agenda is judged as a whole.
 *
 * @param accounts those whose proposals are concerned
 */
public record Judge(Vocabulary say, List<Situation> accounts, BlockInfo now) {

    /** The worst first, each once. */
    public List<Risk> risks(Decoded decoded) {
        Lookalikes lookalikes = new Lookalikes(
                decoded.agendas().stream()
                        .flatMap(agenda -> agenda.all(Deed.Packet.class))
                        .map(packet -> packet.host().say().labels())
                        .reduce(say, Vocabulary::with, (one, other) -> one.with(other.labels()))
                        .labels(),
                accounts);
        Deadlines deadlines = new Deadlines(accounts, now);
        return decoded.agendas().stream()
                .flatMap(agenda -> Stream.of(
                                agenda.all(Deed.Hazard.class).map(Deed.Hazard::risk),
                                agenda.all(Deed.AdminsUpdate.class).flatMap(update -> newAdmins(update).stream()),
                                agenda.all(Deed.Allowance.class)
                                        .flatMap(allowance -> allowance(agenda, allowance).stream()),
                                lookalikes.in(agenda),
                                strays(agenda),
                                hasRun(agenda) ? Stream.<Risk>empty() : againstToday(agenda, deadlines))
                        .flatMap(risks -> risks))
                .distinct()
                .sorted(Risk.WORST_FIRST)
                .toList();
    }

    /** Today's state says nothing of what such a proposal did to the state of its day. */
    static boolean hasRun(Agenda agenda) {
        return agenda.motion()
                .flatMap(Agenda.Motion::made)
                .filter(made -> made.stored().status() == Status.EXECUTED)
                .isPresent();
    }

    private Stream<Risk> againstToday(Agenda agenda, Deadlines deadlines) {
        Stream<Risk> ofAccounts = accounts.stream()
                .flatMap(account -> Stream.concat(
                        Forecast.possible(account, agenda).flatMap(this::control),
                        new Spending(say, account.wallet(), account.balances(), "the account").in(agenda)));
        Stream<Risk> abroad = agenda.all(Deed.Packet.class)
                .flatMap(packet -> Spending.of(packet).stream())
                .flatMap(spending -> spending.in(agenda));
        Stream<Risk> ofNfts = agenda.all(Deed.Drawing.class)
                .distinct()
                .flatMap(drawing -> new Spending(
                                say, drawing.account(), drawing.balances().list(), "the NFT's account")
                        .in(agenda));
        return Stream.of(
                        ofAccounts,
                        abroad,
                        ofNfts,
                        unjudged(agenda),
                        new BlindSpots(accounts, say).in(agenda),
                        deadlines.in(agenda))
                .flatMap(risks -> risks);
    }

    private Stream<Risk> control(Forecast forecast) {
        Optional<String> lockout = forecast.lockout(say);
        if (lockout.isPresent()) {
            return Stream.of(
                    Risk.severe(Risk.Code.LOCKOUT, "Once executed, this locks the account for good. " + lockout.get()));
        }
        if (!forecast.amendsConstitution()) {
            return Stream.empty();
        }
        Stream<Risk> ofAny = Stream.of(
                        soleDeciders(forecast),
                        soleExecutor(forecast),
                        Deadlines.shorterPeriod(forecast),
                        new Lockouts(forecast.today(), forecast.constitution(), say).steepDeposit())
                .flatMap(Optional::stream);
        return Stream.concat(ofAny, Safeguards.in(forecast, say));
    }

    private Optional<Risk> soleExecutor(Forecast forecast) {
        Constitution after = forecast.constitution();
        if (!(after.settings().executor() instanceof ExecutorRule.Only only)
                || only.equals(forecast.today().settings().executor())) {
            return Optional.empty();
        }
        return say.parse(only.address())
                .map(executor -> new Risk(
                        Risk.Code.ADMIN_CHANGE,
                        after.weightOf(executor).isPresent() ? Risk.Severity.WARNING : Risk.Severity.SEVERE,
                        "Only " + say.address(executor)
                                + " can then execute proposals, and so can block every one, even one to undo this."));
    }

    /** Without an account's members and settings, no rule can say that a change to them is harmless. */
    private Stream<Risk> unjudged(Agenda agenda) {
        boolean amends = agenda.all(Deed.Amending.class).findAny().isPresent();
        return agenda.votes()
                .filter(vote -> amends
                        && accounts.stream().noneMatch(account -> account.vote().equals(vote)))
                .map(vote -> Risk.severe(
                        Risk.Code.UNDECODED,
                        "Caucus cannot read the account that votes in " + say.address(vote)
                                + ", so it cannot say who would control it afterwards."));
    }

    private Optional<Risk> soleDeciders(Forecast forecast) {
        Constitution before = forecast.today().constitution();
        Set<Address> already = before.fault().isPresent() ? Set.of() : Set.copyOf(before.soleDeciders());
        return forecast.constitution()
                .soleDeciderWarning(say.labels())
                .filter(warning -> !already.containsAll(forecast.constitution().soleDeciders()))
                .map(warning -> Risk.severe(Risk.Code.SINGLE_SIGNER, "Afterwards: " + warning.text()));
    }

    /** Every step counts, not only the last: an admin for the length of one message can take everything. */
    private Optional<Risk> newAdmins(Deed.AdminsUpdate update) {
        Optional<Situation> account = accounts.stream()
                .filter(each -> each.wallet().equals(update.wallet()))
                .findFirst();
        List<Address> today = account.map(Situation::admins).orElse(List.of());
        if (account.isPresent()
                && Set.copyOf(today).equals(Set.copyOf(update.admins()))
                && !say.lookup().isHearsay()) {
            return Optional.empty();
        }
        List<String> added = update.admins().stream()
                .filter(admin -> !today.contains(admin))
                .distinct()
                .map(say::address)
                .toList();
        String gain = added.isEmpty()
                ? "The admins of " + say.address(update.wallet()) + " are replaced."
                : Phrases.list(added) + " can then spend everything in " + say.address(update.wallet())
                        + " without a vote.";
        boolean dropsVote =
                account.filter(own -> !update.admins().contains(own.vote())).isPresent();
        return Optional.of(Risk.severe(
                Risk.Code.ADMIN_CHANGE, gain + (dropsVote ? " The members' votes no longer command it." : "")));
    }

    /** A staking contract takes no notice of an NFT unless its stake is confirmed. */
    private Stream<Risk> strays(Agenda agenda) {
        Set<Deed.NftDeposit> confirmed = agenda.all(Deed.StakeConfirmation.class)
                .flatMap(stake -> stake.ids().stream().map(id -> new Deed.NftDeposit(stake.staking(), id)))
                .collect(Collectors.toSet());
        return agenda.all(Deed.NftDeposit.class)
                .filter(deposit -> !confirmed.contains(deposit))
                .map(deposit -> Risk.severe(
                        Risk.Code.STRANDED_NFT,
                        "An NFT goes to the staking contract " + say.address(deposit.staking())
                                + " without being staked. It gives no vote, and may never come back."));
    }

    /** A cw20 deposit is paid by an allowance that the proposal beside it uses up. */
    private Optional<Risk> allowance(Agenda agenda, Deed.Allowance allowance) {
        boolean isDeposit = accounts.stream()
                .filter(account -> agenda.all(Deed.Proposing.class)
                        .anyMatch(proposing -> proposing.vote().equals(account.vote())))
                .filter(account ->
                        account.constitution().entrance(account.vote()).equals(allowance.spender()))
                .flatMap(account ->
                        Stream.of(true, false).flatMap(member -> account.settings().depositFor(member).stream()))
                .anyMatch(due -> say.coinOf(due).equals(allowance.amount()));
        return isDeposit
                ? Optional.empty()
                : Optional.of(Risk.severe(
                        Risk.Code.AUTHZ_GRANT,
                        say.address(allowance.spender()) + " can then take " + say.amount(allowance.amount())
                                + " without a vote."));
    }
}
