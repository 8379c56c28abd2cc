package org.caucus.wallet.proposal;

import java.util.ArrayList;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.membership.MembershipExecute;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.problem.Refusal;
import org.jspecify.annotations.Nullable;

/** Changes to an account's members and settings: as messages, and as what those messages would leave. */
public final class Amendment {

    private Amendment() {}

    /** The messages that turn one constitution into the other. The members go first, as the threshold is checked against them. */
    public static List<CosmosMsg> between(Account account, Constitution current, Constitution wanted) {
        List<Member> add = wanted.members().stream()
                .filter(member -> !current.members().contains(member))
                .toList();
        List<Address> remove = current.members().stream()
                .map(Member::addr)
                .filter(member -> wanted.weightOf(member).isEmpty())
                .toList();
        List<CosmosMsg> messages = new ArrayList<>();
        if (!add.isEmpty() || !remove.isEmpty()) {
            messages.add(CosmosMsg.execute(account.group(), new MembershipExecute.UpdateMembers(remove, add)));
        }
        if (!wanted.settings().equals(current.settings())) {
            messages.add(CosmosMsg.execute(account.vote(), new VoteExecute.UpdateConfig(wanted.settings())));
        }
        return messages;
    }

    /** The constitution that the account would have after running the messages today. */
    public static Constitution outcome(Account account, Constitution current, List<CosmosMsg> messages) {
        Constitution after = current;
        for (CosmosMsg message : messages) {
            if (callOf(message, account.membership(), MembershipExecute.class)
                    instanceof MembershipExecute.UpdateMembers update) {
                after = after.withMembers(update.add(), update.remove());
            }
            if (callOf(message, account.vote(), VoteExecute.class) instanceof VoteExecute.UpdateConfig update) {
                after = new Constitution(after.members(), update.settings());
            }
        }
        return after;
    }

    /** Refuses a change that leaves the threshold out of reach: in the end, or at the moment when the contract checks it. */
    public static void requireWorkable(Account account, Constitution current, List<CosmosMsg> messages) {
        Constitution afterwards = outcome(account, current, messages);
        if (!afterwards.equals(current) && afterwards.fault().isPresent()) {
            throw new Refusal(
                    "Caucus will not propose this. " + afterwards.fault().get());
        }
        Constitution soFar = current;
        for (CosmosMsg message : messages) {
            Constitution next = outcome(account, soFar, List.of(message));
            if (!next.settings().equals(soFar.settings()) && next.fault().isPresent()) {
                throw new Refusal(
                        "The new threshold needs the new members. Put the change of members before that of the settings.");
            }
            soFar = next;
        }
    }

    private static <T> @Nullable T callOf(CosmosMsg message, @Nullable Address contract, Class<T> type) {
        if (message instanceof CosmosMsg.Wasm.Execute call
                && contract != null
                && call.contractAddr().equalsIgnoreCase(contract.toString())) {
            try {
                return Json.LENIENT.read(call.msg(), type);
            } catch (JsonException notItsMessage) {
                return null;
            }
        }
        return null;
    }
}
