package org.caucus.ui.contracts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.ui.schema.MessageViewModel;
import org.caucus.wallet.code.ContractTerms;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.schema.Addressee;
import org.caucus.wallet.schema.EntryPoint;

/** A new code for a contract. It is the new code that reads the message. */
public final class MigrateViewModel extends ContractForm {

    final Field<Uint64> code = new Field<>("", ContractTerms::codeId);
    final MessageViewModel message = newMessage(EntryPoint.MIGRATE, "{}");

    private final Address contract;

    public MigrateViewModel(Workspace workspace, Route.MigrateContract route) {
        super(workspace, Optional.of(new Addressee.Contract(route.contract())));
        this.contract = route.contract();
        code.meaning()
                .addListener(
                        (unused, old, latest) -> message.sendTo(code.value().map(Addressee.Code::new)));
    }

    @Override
    public boolean holdsInput() {
        return message.holdsInput();
    }

    @Override
    boolean needsAdmin() {
        return true;
    }

    void review() {
        senderIf(message.validate(), Field.allValid(code)).ifPresent(from -> {
            JsonNode json = message.json().get();
            Uint64 codeId = code.get();
            send(
                    from,
                    new Draft(
                            "Migrate to code " + codeId,
                            "",
                            List.of(new CosmosMsg.Wasm.Migrate(contract.toString(), codeId, Json.write(json)))),
                    key -> session.contractCalls().migrate(contract, codeId, json, key),
                    events -> finish(new Addressee.Contract(contract), "The contract now runs code " + codeId + "."));
        });
    }
}
