package org.caucus.wallet.risk;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.ExecutorRule;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.decode.Agenda;
import org.caucus.wallet.decode.Deed;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.jspecify.annotations.Nullable;

/** Who would control an account after an agenda, if that ran today. */
public record Forecast(Situation today, Constitution constitution, List<Address> admins) {

    /** Counts only what no outside contract passes on: that could claim to, and then do nothing. */
    public static Forecast of(Situation today, Agenda agenda) {
        return after(
                today,
                agenda.all(Deed.Amending.class)
                        .filter(deed -> deed.via().stream()
                                .dropWhile(hop -> !today.isOwn(hop))
                                .allMatch(today::isOwn)));
    }

    /** The sure forecast, and the one in which every outside contract does as it says. */
    static Stream<Forecast> possible(Situation today, Agenda agenda) {
        return Stream.of(of(today, agenda), after(today, agenda.all(Deed.Amending.class)))
                .distinct();
    }

    private static Forecast after(Situation today, Stream<Deed.Amending> deeds) {
        Constitution constitution = today.constitution();
        List<Address> admins = today.admins();
        for (Deed.Amending deed : deeds.toList()) {
            if (deed instanceof Deed.MembersUpdate change && change.group().equals(today.membership())) {
                constitution = constitution.withMembers(
                        change.update().add(), change.update().remove());
            } else if (deed instanceof Deed.SettingsUpdate change
                    && change.vote().equals(today.vote())) {
                constitution = new Constitution(constitution.members(), change.settings());
            } else if (deed instanceof Deed.AdminsUpdate change
                    && change.wallet().equals(today.wallet())) {
                admins = change.admins();
            }
        }
        return new Forecast(today, constitution, admins);
    }

    public boolean amendsConstitution() {
        return !constitution.equals(today.constitution());
    }

    /** Why no proposal could be carried out afterwards, if the agenda changes anything. */
    public Optional<String> lockout(Vocabulary say) {
        if (!admins.equals(today.admins())
                && admins.stream().allMatch(admin -> today.isOwn(admin) && !admin.equals(today.vote()))) {
            return Optional.of("No admin would be left who can command the Wallet.");
        }
        return amendsConstitution()
                ? constitution.fault().or(this::noReachableMajority).or(() -> noExecutor(say))
                : Optional.empty();
    }

    /** Each member, setting and list of admins that differs, before and after. */
    public List<Effects.Change> changes(Vocabulary say) {
        Constitution before = today.constitution();
        Map<Address, Uint64> was = weights(before);
        Map<Address, Uint64> will = weights(constitution);
        Stream<Effects.Change> members = Stream.concat(was.keySet().stream(), will.keySet().stream())
                .distinct()
                .map(member -> new Effects.Change(say.address(member), seat(was.get(member)), seat(will.get(member))));
        Map<String, String> old =
                say.settings(before.settings()).stream().collect(Collectors.toMap(Fact::name, Fact::value));
        Stream<Effects.Change> settings = say.settings(constitution.settings()).stream()
                .map(line -> new Effects.Change(line.name(), old.getOrDefault(line.name(), "None"), line.value()));
        Stream<Effects.Change> control =
                Stream.of(new Effects.Change("Wallet admins", named(today.admins(), say), named(admins, say)));
        return Stream.of(members, settings, control)
                .flatMap(changes -> changes)
                .filter(change -> !change.before().equals(change.after()))
                .toList();
    }

    /** The account's own contracts cast no ballot until a proposal has passed, and a period too short admits none but the proposer's. */
    private Optional<String> noReachableMajority() {
        List<Member> voters = constitution.members().stream()
                .filter(member -> !today.isOwn(member.addr()))
                .toList();
        if (!constitution.passes(Member.totalWeight(voters))) {
            return Optional.of(
                    "The threshold would need the votes of the account's own contracts, which cannot cast any.");
        }
        Span period = constitution.settings().maxVotingPeriod();
        boolean instant = period instanceof Span.Height height
                ? height.blocks().isBelow(Uint64.of(2))
                : ((Span.Time) period).seconds().isBelow(Uint64.of(2));
        return instant && voters.stream().noneMatch(member -> constitution.passes(member.weight()))
                ? Optional.of("Every proposal would end before a second member could vote.")
                : Optional.empty();
    }

    private Optional<String> noExecutor(Vocabulary say) {
        return constitution.settings().executor() instanceof ExecutorRule.Only only
                        && say.parse(only.address())
                                .filter(executor ->
                                        executor.toString().equals(only.address()) && !today.isOwn(executor))
                                .isEmpty()
                ? Optional.of("Only \"" + only.address() + "\" could execute proposals, and nobody can sign as that.")
                : Optional.empty();
    }

    private static Map<Address, Uint64> weights(Constitution of) {
        Map<Address, Uint64> weights = new LinkedHashMap<>();
        of.members().forEach(member -> weights.put(member.addr(), member.weight()));
        return weights;
    }

    private static String seat(@Nullable Uint64 weight) {
        return weight == null ? "Not a member" : Phrases.count(weight, "vote");
    }

    private static String named(List<Address> addresses, Vocabulary say) {
        return addresses.isEmpty()
                ? "None"
                : Phrases.list(addresses.stream().map(say::address).toList());
    }
}
