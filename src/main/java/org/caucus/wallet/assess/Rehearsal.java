package org.caucus.wallet.assess;

import com.google.protobuf.Any;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.protocol.daodao.CoreExecute;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.proto.MessageTypes;
import org.caucus.wallet.decode.Agenda;
import org.caucus.wallet.decode.Lookup;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.network.AccountNumbers;
import org.caucus.wallet.network.ChainRefusal;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.signing.Simulation;

/** Simulates a proposal's messages in the name of its Vote contract, which needs no vote and no key. */
record Rehearsal(Node node, Vocabulary say, Movements movements) {

    static final Effects NOT_SERVED =
            Effects.unknown("This node does not simulate transactions, so the effects are unknown.");

    private static final String FAILS = "It would fail if it were executed now. ";

    Effects of(Agenda.Motion motion) {
        Address vote = motion.vote();
        Optional<List<Any>> messages = asSent(motion);
        if (messages.isEmpty()) {
            return Effects.unknown("One of its messages cannot be simulated, so the effects are unknown.");
        }
        if (messages.get().isEmpty()) {
            return Effects.without(Effects.Outcome.SUCCEEDS, "Executed now, it would move no funds.", "");
        }
        if (messages.get().stream().anyMatch(message -> isSignedByAnother(message, vote))) {
            return inAnothersName();
        }
        AccountNumbers numbers = node.account(vote).orElse(new AccountNumbers(0, 0, 0, Optional.empty()));
        UnsignedTx trial = new UnsignedTx(
                say.network().chainId(), numbers.number(), numbers.sequence(), messages.get(), "", 0, Coins.NONE, 0);
        try {
            return Simulation.of(node, trial, say.network().keyStyle())
                    .map(run -> ranAsAnother(run, vote)
                            ? inAnothersName()
                            : movements.of(
                                    run.events(), FailedExecution.lead("Executed now, it would succeed", run.events())))
                    .orElse(NOT_SERVED);
        } catch (ChainRefusal refusal) {
            String cause =
                    String.valueOf(refusal.inUnitsOf(say.network().amounts()).getMessage());
            // Any other refusal may be of the trial alone: some chains want a fee or a key even for that.
            boolean ofItsMessages = refusal.original().contains("message index")
                    || refusal.original().contains("unable to resolve type URL");
            return ofItsMessages
                    ? Effects.without(Effects.Outcome.FAILS, FAILS + cause, refusal.original())
                    : Effects.without(
                            Effects.Outcome.UNKNOWN,
                            "The node would not simulate it, so the effects are unknown. " + cause,
                            refusal.original());
        }
    }

    /** Nothing if one of them has no form that a transaction can hold. */
    private Optional<List<Any>> asSent(Agenda.Motion motion) {
        Optional<Lookup.Contract> vote = say.lookup().contract(motion.vote());
        Optional<Address> wallet = vote.map(Lookup.Contract::wallet);
        Object order = vote.filter(contract -> contract.kind() == ContractKind.DAO_PROPOSALS)
                        .isPresent()
                ? new CoreExecute.ExecuteProposalHook(motion.messages())
                : Map.of("execute", Map.of("msgs", motion.messages()));
        try {
            List<CosmosMsg> messages = wallet.isPresent()
                    ? List.of(CosmosMsg.execute(wallet.get(), order))
                    : motion.messages().stream()
                            .map(message -> Json.STRICT.read(message, CosmosMsg.class))
                            .toList();
            List<Any> packed = messages.stream()
                    .flatMap(message -> ProtobufForm.of(message, motion.vote()).stream())
                    .toList();
            return Optional.of(packed).filter(all -> all.size() == messages.size());
        } catch (JsonException | BadValueException unreadable) {
            return Optional.empty();
        }
    }

    /** A simulation checks no signature, so it would run what the contract is not allowed to send. */
    private boolean isSignedByAnother(Any message, Address vote) {
        return MessageTypes.open(message)
                .flatMap(MessageTypes::signerOf)
                .filter(signer -> !say.parse(signer).equals(Optional.of(vote)))
                .isPresent();
    }

    private static boolean ranAsAnother(Simulation run, Address vote) {
        return run.events().stream()
                .filter(event -> event.type().equals("tx"))
                .flatMap(event -> event.value("acc_seq").stream())
                .anyMatch(signer -> !signer.startsWith(vote + "/"));
    }

    private static Effects inAnothersName() {
        return Effects.without(
                Effects.Outcome.FAILS, FAILS + "A message names another sender than the contract that sends it.", "");
    }
}
