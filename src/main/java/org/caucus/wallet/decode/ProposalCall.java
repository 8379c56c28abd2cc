package org.caucus.wallet.decode;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.ExecutorRule;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;
import org.jspecify.annotations.Nullable;

/** Reads a call of a Vote contract. A ballot is only a number and a choice, so the proposal is looked up and shown. */
final class ProposalCall {

    private final Scope scope;
    private final Address vote;
    private final String name;

    /** Who sends a passed proposal's messages. */
    private final Address sender;

    ProposalCall(Scope scope, Lookup.Contract contract) {
        this.scope = scope;
        this.vote = contract.address();
        this.name = scope.say().address(vote);
        this.sender = Objects.requireNonNullElse(contract.wallet(), vote);
    }

    /** A line break is ordinary in a description, but in a title it could push the rest out of sight. */
    static void proofread(Scope scope, String title, String description) {
        scope.proofread(title.replace('\n', '\0'));
        scope.proofread(description);
    }

    Optional<Action> read(VoteExecute message, JsonNode json) {
        if (message instanceof VoteExecute.Propose propose) {
            return Optional.of(propose(
                    propose.title(),
                    propose.description(),
                    json.at("/propose/msgs").valueStream().toList(),
                    propose.latest()));
        }
        if (message instanceof VoteExecute.Vote ballot) {
            return vote(ballot.proposalId(), ballot.vote());
        }
        if (message instanceof VoteExecute.Execute execute) {
            return execute(execute.proposalId());
        }
        if (message instanceof VoteExecute.Close close) {
            return Optional.of(close(close.proposalId()));
        }
        if (message instanceof VoteExecute.UpdateConfig update) {
            scope.note(new Deed.SettingsUpdate(vote, update.settings(), scope.via()));
            if (update.settings().executor() instanceof ExecutorRule.Only only) {
                scope.address(only.address());
            }
            return Optional.of(Action.of(
                    "Replace the settings of " + name,
                    ContractCreation.settings(scope, update.settings()).toList()));
        }
        return Optional.of(Action.of("Tell " + name + " that members have changed, which it ignores"));
    }

    Action propose(String title, String description, List<JsonNode> messages, @Nullable Expiration latest) {
        scope.note(new Deed.Proposing(vote));
        Agenda.Motion motion = new Agenda.Motion(vote, messages, Optional.ofNullable(latest), Optional.empty());
        List<Action> details =
                content(scope.apart(Optional.of(motion)), Optional.empty(), title, description, messages);
        if (latest != null && !(latest instanceof Expiration.Never)) {
            details.add(Action.of("Asks to end the voting by " + Durations.moment(latest)));
        }
        return Action.of("Propose \"" + Phrases.clipped(title) + "\" in " + name, details);
    }

    Optional<Action> vote(Uint64 id, Choice choice) {
        return cited(id).map(proposal -> {
            scope.note(new Deed.Voting(proposal, choice));
            return open("Vote " + Phrases.lower(choice) + " on", proposal, false);
        });
    }

    Optional<Action> execute(Uint64 id) {
        return cited(id).map(proposal -> {
            scope.note(new Deed.Executing(proposal, !scope.via().isEmpty()));
            return open("Execute", proposal, true);
        });
    }

    Action close(Uint64 id) {
        cited(id).ifPresent(proposal -> scope.note(new Deed.Closing(proposal)));
        return Action.of("Close the rejected proposal " + id + " in " + name + ", without running it");
    }

    private Optional<CitedProposal> cited(Uint64 id) {
        return scope.say().lookup().proposal(vote, id);
    }

    private Action open(String verb, CitedProposal proposal, boolean executing) {
        if (!scope.opensFirst(proposal, executing)) {
            if (executing) {
                // Only one of them can run, and it need not be the one whose deeds were noted.
                scope.raise(Risk.severe(
                        Risk.Code.UNDECODED,
                        "It executes proposal " + proposal.id()
                                + " in more than one place, and Caucus has judged only the first."));
            }
            return Action.of("%s proposal %s in %s, which is set out above".formatted(verb, proposal.id(), name));
        }
        StoredProposal stored = proposal.stored();
        Scope where = executing ? scope : scope.apart(Optional.of(Agenda.Motion.of(proposal)));
        return Action.of(
                "%s proposal %s, \"%s\", in %s".formatted(verb, proposal.id(), Phrases.clipped(stored.title()), name),
                content(where, Optional.of(proposal.id()), stored.title(), stored.description(), stored.msgs()));
    }

    /** The author's words come last, where their length hides nothing. */
    private List<Action> content(
            Scope where, Optional<Uint64> id, String title, String description, List<JsonNode> messages) {
        proofread(where, title, description);
        List<Action> content =
                new ArrayList<>(new MessageActions(where.through(vote, Optional.of(sender))).readStored(messages));
        if (content.isEmpty()) {
            content.add(Action.of("It has no actions: it is only text"));
        }
        content.addAll(new CitedInvoices(where, Optional.of(vote), id).in(description));
        if (!Phrases.clipped(title).equals(title)) {
            content.add(Action.of("Its whole title is: \"" + title + "\""));
        }
        if (!description.isBlank()) {
            content.add(quotation("Its author says", description));
        }
        return content;
    }

    static Action quotation(String lead, String text) {
        return Action.of(lead + ": \""
                + text.strip()
                        .lines()
                        .map(String::strip)
                        .filter(line -> !line.isEmpty())
                        .collect(joining(" / ")) + "\"");
    }
}
