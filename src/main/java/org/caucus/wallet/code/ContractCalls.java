package org.caucus.wallet.code;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.schema.Addressee;
import org.caucus.wallet.schema.EntryPoint;
import org.caucus.wallet.schema.Schemas;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Transactions;

/** Prepares what a key does with any contract. A message must fit the schema that is remembered for its code. */
public final class ContractCalls {

    private final Node node;
    private final Schemas schemas;
    private final Transactions transactions;

    public ContractCalls(Node node, Schemas schemas, Transactions transactions) {
        this.node = node;
        this.schemas = schemas;
        this.transactions = transactions;
    }

    public PreparedTx<Address> instantiate(NewContract contract, Identity creator) {
        check(new Addressee.Code(contract.codeId()), EntryPoint.INSTANTIATE, contract.message());
        List<Note> notes = contract.salt().stream()
                .map(salt -> NewContract.onAddress(node, contract.codeId(), creator.address(), salt))
                .toList();
        return transactions.prepare(new Intent<>(
                "Instantiate a contract", creator, List.of(contract.creation()), notes, ContractCalls::created));
    }

    /** Its outcome is what the contracts reported. */
    public PreparedTx<List<Event>> execute(Address contract, JsonNode message, Coins funds, Identity sender) {
        check(new Addressee.Contract(contract), EntryPoint.EXECUTE, message);
        return transactions.prepare(new Intent<>(
                "Execute a contract",
                sender,
                List.of(CosmosMsg.execute(contract, message, funds)),
                List.of(),
                ContractCalls::reported));
    }

    public PreparedTx<List<Event>> migrate(Address contract, Uint64 codeId, JsonNode message, Identity sender) {
        String admin = node.contractInfo(contract).getAdmin();
        if (!admin.equals(sender.address().toString())) {
            throw new Refusal(
                    admin.isEmpty()
                            ? "This contract has no admin, so its code can never be replaced."
                            : "Only its admin, " + admin
                                    + ", can migrate this contract. An account does so by a proposal.");
        }
        check(new Addressee.Code(codeId), EntryPoint.MIGRATE, message);
        CosmosMsg migration = new CosmosMsg.Wasm.Migrate(contract.toString(), codeId, Json.write(message));
        return transactions.prepare(
                new Intent<>("Migrate a contract", sender, List.of(migration), List.of(), ContractCalls::reported));
    }

    private void check(Addressee addressee, EntryPoint entry, JsonNode message) {
        schemas.of(node, addressee).check(entry, message);
    }

    /** The first is the one that was asked for; any others are its own doing. */
    private static Address created(TxResult result) {
        return result.events().stream()
                .filter(event -> event.type().equals("instantiate"))
                .flatMap(event -> event.value("_contract_address").stream())
                .map(Address::parse)
                .findFirst()
                .orElseThrow(() -> new Refusal("The chain did not report the contract's address."));
    }

    private static List<Event> reported(TxResult result) {
        return result.events().stream()
                .filter(event -> event.type().matches("wasm(-.*)?"))
                .toList();
    }
}
