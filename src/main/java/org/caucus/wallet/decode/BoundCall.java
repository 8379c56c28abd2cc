package org.caucus.wallet.decode;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.caucus.cosmos.Address;
import org.caucus.protocol.tba.AccountAction;
import org.caucus.protocol.tba.AccountExecute;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.tba.Binding;
import org.caucus.wallet.tba.BoundAccount;

/** Reads a call of a token-bound account, or of the sample key account. What it is told to do is read in its own name. */
final class BoundCall {
    private final Scope scope;
    private final Scope inside;
    private final Address address;
    private final Optional<BoundAccount> listed;
    private final String name;

    BoundCall(Scope scope, Lookup.Contract contract) {
        this.scope = scope;
        this.address = contract.address();
        this.inside = scope.through(address, Optional.of(address));
        Optional<BoundAccount> account = scope.say().lookup().boundAccountAt(address);
        account.ifPresent(
                known -> scope.note(new Deed.Drawing(address, known.assets().coins())));
        // Anyone can run a registry that lists what they like.
        this.listed = account.filter(
                known -> known.registry().equals(scope.say().network().tbaRegistry()));
        this.name = listed.map(known -> "the account of " + Binding.nameOf(known.token()) + " (" + address + ")")
                .orElseGet(() -> "the smart account " + scope.address(address));
    }

    /** What an account that does not exist yet is to do. Its messages are kept as they were read. */
    static List<Action> firstActions(Scope scope, Address registry, List<AccountAction> actions, JsonNode json) {
        Scope unborn = scope.through(registry, Optional.empty());
        return IntStream.range(0, actions.size())
                .mapToObj(index -> new BoundErrand(unborn).read(actions.get(index), json.path(index)))
                .flatMap(List::stream)
                .toList();
    }

    /** Whether the network's own registry has it as an NFT's account. */
    boolean isListed() {
        return listed.isPresent();
    }

    Action read(AccountExecute message, JsonNode json) {
        if (message instanceof AccountExecute.Execute execute) {
            return read(new AccountAction.Execute(execute.msgs()), json);
        }
        if (message instanceof AccountExecute.ExecuteNative actions) {
            JsonNode stored = json.at("/execute_native/msgs");
            return have(IntStream.range(0, actions.msgs().size())
                    .mapToObj(
                            index -> new BoundErrand(inside).read(actions.msgs().get(index), stored.path(index)))
                    .flatMap(List::stream)
                    .toList());
        }
        if (message instanceof AccountExecute.Freeze) {
            return Action.of("Freeze " + name + ", so that it spends nothing until it is unfrozen or taken over");
        }
        if (message instanceof AccountExecute.ReceiveNft received) {
            return Action.of(
                    "Tell " + name + " that it has the NFT \"" + received.tokenId() + "\", which moves nothing");
        }
        if (message instanceof AccountExecute.UpdateOwnership update) {
            String owner = scope.address(update.newOwner());
            return asRegistry("Make " + owner + " the owner of " + name, owner + " could then spend everything in it.");
        }
        return message instanceof AccountExecute.Purge
                ? asRegistry("Delete " + name, "All that it holds would be lost.")
                : asRegistry("Change the keys of " + name, "Another key could then sign for it.");
    }

    /** The old account takes each action as a message of its own. */
    Action read(AccountAction action, JsonNode json) {
        return have(new BoundErrand(inside).read(action, json));
    }

    Action readSigned(JsonNode json) {
        List<JsonNode> messages = json.at("/execute/msgs")
                .valueStream()
                .map(signed -> signed.at("/custom/msg"))
                .toList();
        scope.raise(Risk.warning(
                Risk.Code.AUTHZ_GRANT,
                "Once these signatures are public, anyone can have " + name + " repeat the messages."));
        return have(new MessageActions(inside).readStored(messages));
    }

    private Action have(List<Action> errands) {
        return Action.of(
                "Have " + name + " do the following", errands.isEmpty() ? List.of(Action.of("Nothing")) : errands);
    }

    private Action asRegistry(String text, String consequence) {
        return scope.hazard(
                Risk.Code.ADMIN_CHANGE, text, "An account should take this only from its registry. " + consequence);
    }
}
