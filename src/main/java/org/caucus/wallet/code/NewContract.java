package org.caucus.wallet.code;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.review.Note;

/**
 * A contract to be made from stored code.
 *
 * @param admin who can replace its code
 * @param salt makes its address known beforehand
 */
public record NewContract(
        Uint64 codeId,
        String label,
        JsonNode message,
        Optional<Address> admin,
        Coins funds,
        Optional<ByteString> salt) {

    public CosmosMsg creation() {
        String upgrader = admin.map(Address::toString).orElse(null);
        return salt.<CosmosMsg>map(bytes -> new CosmosMsg.Wasm.Instantiate2(
                        upgrader, codeId, label, Json.write(message), funds.list(), bytes))
                .orElseGet(() ->
                        new CosmosMsg.Wasm.Instantiate(upgrader, codeId, Json.write(message), funds.list(), label));
    }

    /** Says where a salt puts the creator's contract. */
    public static Note onAddress(Node node, Uint64 codeId, Address creator, ByteString salt) {
        return Note.info("Its address will be "
                + DerivedAddresses.predictableContract(node.checksum(codeId), creator, salt) + ".");
    }
}
