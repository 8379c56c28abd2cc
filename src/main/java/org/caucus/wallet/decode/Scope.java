package org.caucus.wallet.decode;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.SafeText;

/**
 * Where a reader stands: in whose name the messages run, how deep they lie, and on which agenda their deeds go.
 *
 * @param via the contracts that pass them on
 * @param opened shared by the whole reading, like the agendas
 */
record Scope(
        Vocabulary say,
        Optional<Address> actor,
        List<Address> via,
        int depth,
        Agenda agenda,
        List<Agenda> agendas,
        Set<String> opened) {

    static Scope outermost(Vocabulary say, Optional<Address> actor, Optional<Agenda.Motion> motion) {
        Agenda own = new Agenda(motion, new ArrayList<>());
        return new Scope(
                say,
                actor,
                motion.map(Agenda.Motion::vote).stream().toList(),
                0,
                own,
                new ArrayList<>(List.of(own)),
                new HashSet<>());
    }

    /** One level down, in another's name. */
    Scope as(Optional<Address> sender) {
        return new Scope(say, sender, via, depth + 1, agenda, agendas, opened);
    }

    /** The same, for messages that a contract is told to have sent. */
    Scope through(Address contract, Optional<Address> sender) {
        List<Address> longer = Stream.concat(via.stream(), Stream.of(contract)).toList();
        return new Scope(say, sender, longer, depth + 1, agenda, agendas, opened);
    }

    /** The same place, on another chain. */
    Scope speaking(Vocabulary there) {
        return new Scope(there, actor, via, depth, agenda, agendas, opened);
    }

    /** For what happens only if a vote passes. */
    Scope apart(Optional<Agenda.Motion> motion) {
        Agenda separate = new Agenda(motion, new ArrayList<>());
        agendas.add(separate);
        return new Scope(say, actor, List.of(), depth, separate, agendas, opened);
    }

    boolean isActor(String address) {
        return actor.isPresent() && say.parse(address).equals(actor);
    }

    boolean isTooDeep() {
        return depth >= Json.MAX_DEPTH;
    }

    /** True only once for each use of a proposal, or proposals that name each other would unfold without end. */
    boolean opensFirst(CitedProposal proposal, boolean executing) {
        return opened.add(proposal.vote() + "/" + proposal.id() + "/" + executing);
    }

    /** The contract, if an earlier message of this agenda creates it. */
    Optional<Lookup.Contract> born(Address address) {
        return agenda.all(Deed.Birth.class)
                .map(Deed.Birth::contract)
                .filter(contract -> contract.address().equals(address))
                .findFirst();
    }

    void note(Deed deed) {
        agenda.deeds().add(deed);
    }

    void raise(Risk risk) {
        note(new Deed.Hazard(risk));
    }

    /** An action that is itself the risk. */
    Action hazard(Risk.Code code, String text, String consequence) {
        raise(Risk.severe(code, consequence));
        return Action.of(text);
    }

    /** What cannot be put into words, and so could do anything that its sender can. */
    Action unread(String text, String raw) {
        raise(Risk.severe(
                Risk.Code.UNDECODED, "Caucus cannot read all of this, so it cannot say what it does or warn of it."));
        note(new Deed.Unread(via));
        return Action.undecoded(text, raw);
    }

    String address(Address address) {
        return address(address.toString());
    }

    String address(String text) {
        say.parse(text).ifPresent(address -> note(new Deed.Mention(address)));
        return say.address(text);
    }

    /** The same, of someone who is given something. */
    String recipient(String text) {
        note(new Deed.Payout(text, say.network().chainId()));
        return address(text);
    }

    String recipient(Address address) {
        return recipient(address.toString());
    }

    /** Notes each address in a message that is only shown raw. */
    void mentionAll(JsonNode json) {
        if (json.isTextual()) {
            address(json.asText());
        }
        json.forEach(this::mentionAll);
    }

    /** Coins that the actor parts with. */
    String spent(List<Coin> coins) {
        coins.forEach(this::spend);
        return say.coins(coins);
    }

    void spend(Coin amount) {
        actor.ifPresent(holder -> note(new Deed.Spend(holder, amount)));
    }

    /** Looks for hidden characters in every name and text of a message. */
    void proofread(JsonNode json) {
        if (json.isTextual()) {
            proofread(json.asText());
        }
        json.fieldNames().forEachRemaining(this::proofread);
        json.forEach(this::proofread);
    }

    void proofread(String text) {
        if (SafeText.hidesSomething(text)) {
            raise(
                    Risk.warning(
                            Risk.Code.HIDDEN_CHARACTERS,
                            "Its text holds invisible or direction-changing characters, shown here like <U+202E>. Other programs may show it otherwise."));
        }
    }
}
