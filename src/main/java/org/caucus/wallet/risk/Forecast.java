package org.caucus.wallet.risk;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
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

    /**
     * Leaves out what an outside contract passes on, as that could claim to and then do nothing. One by which every change
     * comes to the account, such as the Vote of a parent account, is believed.
     */
    public static Forecast of(Situation today, Agenda agenda) {
        Set<Address> entrance = agenda.all(Deed.Amending.class)
                .map(deed ->
                        deed.via().stream().takeWhile(hop -> !today.isOwn(hop)).collect(Collectors.toSet()))
                .reduce((one, other) -> one.stream().filter(other::contains).collect(Collectors.toSet()))
                .orElse(Set.of());
        return believing(entrance, today, agenda);
    }

    /** The forecasts in which the outside contracts do as they say: none of them, all, and those on the way of each deed. */
    static Stream<Forecast> possible(Situation today, Agenda agenda) {
        List<Set<Address>> ways = agenda.all(Deed.Amending.class)
                .map(deed -> Set.copyOf(deed.via()))
                .distinct()
                .toList();
        Set<Address> all = ways.stream().flatMap(Set::stream).collect(Collectors.toSet());
        return Stream.concat(Stream.of(Set.<Address>of(), all), ways.stream())
                .map(believed -> believing(believed, today, agenda))
                .distinct();
    }

    private static Forecast believing(Set<Address> believed, Situation today, Agenda agenda) {
        return after(
                today,
                agenda.all(Deed.Amending.class)
                        .filter(deed ->
                                deed.via().stream().allMatch(hop -> today.isOwn(hop) || believed.contains(hop))));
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
            } else if (deed instanceof Deed.CharterUpdate change
                    && change.module().equals(today.vote())) {
                constitution = constitution.with(change.config());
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
        return amendsConstitution() ? new Lockouts(today, constitution, say).cause() : Optional.empty();
    }

    /** Each member, setting and list of admins that differs, before and after. */
    public List<Effects.Change> changes(Vocabulary say) {
        Constitution before = today.constitution();
        Map<Address, Uint64> was = weights(before);
        Map<Address, Uint64> will = weights(constitution);
        Stream<Effects.Change> members = Stream.concat(was.keySet().stream(), will.keySet().stream())
                .distinct()
                .map(member -> new Effects.Change(name(member, say), seat(was.get(member)), seat(will.get(member))));
        Map<String, String> old = say.settings(before).stream().collect(Collectors.toMap(Fact::name, Fact::value));
        Stream<Effects.Change> settings = say.settings(constitution).stream()
                .map(line -> new Effects.Change(line.name(), old.getOrDefault(line.name(), "None"), line.value()));
        Stream<Effects.Change> control =
                Stream.of(new Effects.Change("Wallet admins", named(today.admins(), say), named(admins, say)));
        return Stream.of(members, settings, control)
                .flatMap(changes -> changes)
                .filter(change -> !change.before().equals(change.after()))
                .toList();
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
                : Phrases.list(
                        addresses.stream().map(address -> name(address, say)).toList());
    }

    /** The actions have given the address beside the name. */
    private static String name(Address address, Vocabulary say) {
        return say.labels().of(address).orElseGet(address::toString);
    }
}
