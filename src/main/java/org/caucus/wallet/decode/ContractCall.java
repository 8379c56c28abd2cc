package org.caucus.wallet.decode;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw20.Cw20Execute;
import org.caucus.protocol.factory.FactoryExecute;
import org.caucus.protocol.factory.MultisigTerms;
import org.caucus.protocol.ica.ChannelOptions;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.membership.MembershipExecute;
import org.caucus.protocol.proxy.WalletExecute;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.words.Phrases;

/** Reads a call of one contract, by the kind of contract that its cw2 record says it is. */
final class ContractCall {

    private final Vocabulary say;
    private final ActionReader nested;
    private final Address contract;
    private final String name;

    ContractCall(Vocabulary say, ActionReader nested, Address contract) {
        this.say = say;
        this.nested = nested;
        this.contract = contract;
        this.name = say.address(contract);
    }

    Optional<Action> read(ByteString message) {
        try {
            return say.kindOf(contract).flatMap(kind -> switch (kind) {
                case WALLET -> wallet(Json.STRICT.read(message, WalletExecute.class));
                case MEMBERSHIP -> membership(Json.STRICT.read(message, MembershipExecute.class));
                case VOTE -> vote(Json.STRICT.read(message, VoteExecute.class));
                case CONTROLLER -> Optional.empty();
                case FACTORY -> factory(Json.STRICT.read(message, FactoryExecute.class));
                case CW20 -> token(Json.STRICT.read(message, Cw20Execute.class));
            });
        } catch (JsonException notItsMessage) {
            return Optional.empty();
        }
    }

    private Optional<Action> wallet(WalletExecute message) {
        if (message instanceof WalletExecute.Execute execute) {
            return Optional.of(Action.of("Have " + name + " do the following", nested.read(execute.msgs())));
        }
        if (message instanceof WalletExecute.UpdateAdmins update) {
            return Optional.of(
                    update.admins().isEmpty()
                            ? Action.of("Remove every admin of " + name + ", which locks its funds for good")
                            : Action.of(
                                    "Replace the admins of " + name
                                            + ". Each admin can spend everything without a vote",
                                    update.admins().stream()
                                            .map(admin -> Action.of("Admin: " + say.address(admin)))
                                            .toList()));
        }
        return Optional.of(Action.of("Fix the admins of " + name + " for good"));
    }

    private Optional<Action> membership(MembershipExecute message) {
        if (message instanceof MembershipExecute.UpdateMembers update) {
            Stream<Action> weights = update.add().stream()
                    .map(member ->
                            Action.of("Set the weight of " + say.address(member.addr()) + " to " + member.weight()));
            Stream<Action> removals =
                    update.remove().stream().map(member -> Action.of("Remove " + say.address(member)));
            return Optional.of(Action.of(
                    "Change the members in " + name,
                    Stream.concat(weights, removals).toList()));
        }
        if (message instanceof MembershipExecute.UpdateAdmin update) {
            return Optional.of(Action.of(
                    update.admin() == null
                            ? "Fix the members in " + name + " for good"
                            : "Let " + say.address(update.admin()) + " alone choose the members in " + name));
        }
        if (message instanceof MembershipExecute.AddHook add) {
            return Optional.of(Action.of("Tell " + say.address(add.addr()) + " of every change in " + name
                    + ", which lets it block changes"));
        }
        Address hook = ((MembershipExecute.RemoveHook) message).addr();
        return Optional.of(Action.of("Stop telling " + say.address(hook) + " of changes in " + name));
    }

    private Optional<Action> vote(VoteExecute message) {
        if (message instanceof VoteExecute.Propose propose) {
            List<Action> details =
                    new ArrayList<>(content(propose.title(), propose.description(), nested.read(propose.msgs())));
            if (propose.latest() != null) {
                details.add(Action.of("Asks to end the voting early, at " + Json.tree(propose.latest())));
            }
            return Optional.of(Action.of("Propose \"" + Phrases.clipped(propose.title()) + "\" in " + name, details));
        }
        if (message instanceof VoteExecute.Vote vote) {
            return onProposal("Vote " + Phrases.lower(vote.vote()) + " on", vote.proposalId());
        }
        if (message instanceof VoteExecute.Execute execute) {
            return onProposal("Execute", execute.proposalId());
        }
        if (message instanceof VoteExecute.Close close) {
            return Optional.of(Action.of(
                    "Close the rejected proposal " + close.proposalId() + " in " + name + ", without running it"));
        }
        if (message instanceof VoteExecute.UpdateConfig update) {
            return Optional.of(Action.of(
                    "Replace the settings of " + name,
                    say.settingsActions(update.settings()).toList()));
        }
        return Optional.empty();
    }

    /** A ballot is only a number and a choice, so the proposal is read from the chain to show what it approves. */
    private Optional<Action> onProposal(String verb, Uint64 id) {
        return say.proposal(contract, id)
                .map(proposal -> nested.isFirstMention(contract, id)
                        ? Action.of(
                                "%s proposal %s, \"%s\", in %s"
                                        .formatted(verb, id, Phrases.clipped(proposal.title()), name),
                                content(proposal.title(), proposal.description(), nested.readStored(proposal.msgs())))
                        : Action.of("%s proposal %s in %s, which is set out above".formatted(verb, id, name)));
    }

    private Optional<Action> factory(FactoryExecute message) {
        if (!(message instanceof FactoryExecute.CreateMultisig order)) {
            return Optional.empty();
        }
        MultisigTerms terms = order.instantiateMultisigMsg();
        List<Action> details =
                new ArrayList<>(Stream.concat(say.memberActions(terms.members()), say.settingsActions(terms.settings()))
                        .toList());
        ChannelOptions link = order.channelOpenInitOptions();
        details.add(Action.of("Interchain controller: over %s to %s on %s"
                .formatted(
                        link.connectionId(),
                        link.counterpartyConnectionId(),
                        order.icaChainId().isEmpty() ? "the other chain" : order.icaChainId())));
        if (order.postMsgs() != null) {
            details.add(Action.of("Then, as the new account and without a vote", nested.read(order.postMsgs())));
        }
        return Optional.of(Action.of("Create a Super Account through " + name, details));
    }

    private Optional<Action> token(Cw20Execute message) {
        if (message instanceof Cw20Execute.Transfer transfer) {
            return Optional.of(Action.of("Send " + say.tokens(contract.toString(), transfer.amount()) + " to "
                    + say.address(transfer.recipient())));
        }
        if (message instanceof Cw20Execute.IncreaseAllowance allowance) {
            return Optional.of(Action.of(
                    "Let " + say.address(allowance.spender()) + " take "
                            + say.tokens(contract.toString(), allowance.amount()),
                    Action.of("That is on top of what it may take already"
                            + (allowance.expires() == null
                                    ? ""
                                    : ", and all of it until " + Json.tree(allowance.expires())))));
        }
        return Optional.empty();
    }

    /** The author's words come last, where their length hides nothing. */
    private static List<Action> content(String title, String description, List<Action> actions) {
        List<Action> content =
                new ArrayList<>(actions.isEmpty() ? List.of(Action.of("It has no actions: it is only text")) : actions);
        if (!Phrases.clipped(title).equals(title)) {
            content.add(Action.of("Its whole title is: \"" + title + "\""));
        }
        if (!description.isBlank()) {
            content.add(Action.of("Its author says: \"" + description.strip().replaceAll("\\s*\\R\\s*", " / ") + "\""));
        }
        return content;
    }
}
