package org.caucus.wallet.decode;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.Any;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.proto.TypedJson;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Multisig;
import org.caucus.wallet.review.Action;

/** Turns messages into actions and deeds. Every place that asks for a signature or shows a proposal uses it. */
public record ActionReader(Vocabulary say) {

    /** A transaction's messages, as they are signed. Each extension option is shown under the message at its own place. */
    public Decoded transaction(Address signer, List<Any> messages, List<Any> options) {
        Scope scope = Scope.outermost(say, Optional.of(signer), Optional.empty());
        ProtobufActions reader = new ProtobufActions(scope);
        if (options.isEmpty()) {
            return new Decoded(reader.read(messages), scope.agendas());
        }
        List<Action> actions =
                new ArrayList<>(messages.stream().map(reader::read).toList());
        for (int index = 0; index < options.size(); index++) {
            List<Action> option = new PresentationActions(scope)
                    .option(options.get(index)).stream().toList();
            if (index < messages.size()) {
                actions.set(index, actions.get(index).with(option));
            } else {
                actions.addAll(option);
            }
        }
        return new Decoded(actions, scope.agendas());
    }

    /** Messages that the account is to send, once a proposal that is yet to be made has passed. */
    public Decoded draft(
            Account account, String title, String description, List<CosmosMsg> messages, Agenda.Motion motion) {
        Scope scope = Scope.outermost(say, Optional.of(account.wallet()), Optional.of(motion));
        ProposalCall.proofread(scope, title, description);
        List<Action> actions = new ArrayList<>(new MessageActions(scope).read(messages));
        actions.addAll(new CitedInvoices(scope, Optional.of(account.vote()), Optional.empty()).in(description));
        return new Decoded(actions, scope.agendas());
    }

    /** Messages in either JSON form, whose sender is not known. */
    public Decoded unattributed(String title, String description, List<JsonNode> messages) {
        Scope scope = Scope.outermost(say, Optional.empty(), Optional.empty());
        ProposalCall.proofread(scope, title, description);
        List<JsonNode> uniform = messages.stream()
                .map(message -> {
                    if (!message.has(TypedJson.TYPE)) {
                        return message;
                    }
                    Any packed = TypedJson.read(message);
                    return Json.tree(new CosmosMsg.Stargate(packed.getTypeUrl(), packed.getValue()));
                })
                .toList();
        List<Action> actions = new ArrayList<>(new MessageActions(scope).readStored(uniform));
        actions.addAll(new CitedInvoices(scope, Optional.empty(), Optional.empty()).in(description));
        return new Decoded(actions, scope.agendas());
    }

    /** A proposal of the account. What its Vote contract would send by itself must not read as the account's own payment. */
    public Decoded proposal(Account account, CitedProposal proposal, List<Multisig.Step> steps) {
        Scope scope = Scope.outermost(say, Optional.of(account.wallet()), Optional.of(Agenda.Motion.of(proposal)));
        scope.opensFirst(proposal, true);
        ProposalCall.proofread(
                scope, proposal.stored().title(), proposal.stored().description());
        List<Action> actions = new ArrayList<>();
        for (List<Multisig.Step> run : Runs.of(steps, Multisig.Step::byAccount)) {
            List<JsonNode> messages = run.stream().map(Multisig.Step::message).toList();
            if (run.get(0).byAccount()) {
                actions.addAll(new MessageActions(scope).readStored(messages));
            } else {
                actions.add(Action.of(
                        "As " + say.address(account.vote()) + ", which does not hold the account's funds",
                        new MessageActions(scope.as(Optional.of(account.vote()))).readStored(messages)));
            }
        }
        actions.addAll(new CitedInvoices(scope, Optional.of(account.vote()), Optional.of(proposal.id()))
                .in(proposal.stored().description()));
        return new Decoded(actions, scope.agendas());
    }
}
