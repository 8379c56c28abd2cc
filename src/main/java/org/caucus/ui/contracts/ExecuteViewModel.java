package org.caucus.ui.contracts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coins;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.ui.schema.MessageViewModel;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.schema.Addressee;
import org.caucus.wallet.schema.EntryPoint;

/** A call of a contract. */
public final class ExecuteViewModel extends ContractForm {

    final MessageViewModel message = newMessage(EntryPoint.EXECUTE, "");
    final Field<Coins> funds = newFunds();

    private final Address contract;

    public ExecuteViewModel(Workspace workspace, Route.ExecuteContract route) {
        super(workspace, Optional.of(new Addressee.Contract(route.contract())));
        this.contract = route.contract();
        message.sendTo(Optional.of(new Addressee.Contract(contract)));
    }

    @Override
    public boolean holdsInput() {
        return message.holdsInput();
    }

    void review() {
        senderIf(message.validate(), Field.allValid(funds)).ifPresent(from -> {
            JsonNode json = message.json().get();
            Coins coins = funds.get();
            send(
                    from,
                    new Draft("Execute a contract", "", List.of(CosmosMsg.execute(contract, json, coins))),
                    key -> session.contractCalls().execute(contract, json, coins, key),
                    events -> finish(new Addressee.Contract(contract), "The contract has run the message."));
        });
    }
}
