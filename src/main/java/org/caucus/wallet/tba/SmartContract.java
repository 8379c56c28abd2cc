package org.caucus.wallet.tba;

import com.google.protobuf.ByteString;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.protocol.smart.SignatureQuery;
import org.caucus.protocol.smart.Standard;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.words.SafeText;

/** What any contract says of itself under CW22, and of a signature under CW81. */
public record SmartContract(Node node, Address address) {
    /** Each with its version. They are the contract's own word. */
    public Map<Standard, String> interfaces() {
        Iterator<Optional<String>> versions = node.askAll(Stream.of(Standard.values())
                        .map(standard -> Question.raw(address, standard.key(), String.class))
                        .toList())
                .iterator();
        Map<Standard, String> declared = new EnumMap<>(Standard.class);
        for (Standard standard : Standard.values()) {
            versions.next().ifPresent(version -> declared.put(standard, SafeText.line(version)));
        }
        return declared;
    }

    /** It is asked whatever it declares, since many contracts check signatures without saying so. */
    public boolean accepts(ByteString data, ByteString signature) {
        return node.smart(address, new SignatureQuery.ValidSignature(data, signature, null))
                .isValid();
    }
}
