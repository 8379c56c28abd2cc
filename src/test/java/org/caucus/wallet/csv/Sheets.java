package org.caucus.wallet.csv;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.GasPrice;
import org.caucus.cosmos.Token;
import org.caucus.wallet.network.Network;

/** Files for the tests of this package, in which A, B and C stand for addresses and X for a mistyped one. */
final class Sheets {
    static final Address A = address(1);
    static final Address B = address(2);
    static final Address C = address(3);
    static final Network NETWORK = new Network(
            "test",
            "test-1",
            List.of(),
            "caucus",
            GasPrice.parse("0.025ucau"),
            Network.USUAL_GAS_MARGIN,
            List.of(new Token("ucau", "CAU", 6), new Token("ibc/27A6", "ATOM", 6)),
            null,
            Map.of(),
            List.of());

    private Sheets() {}

    private static Address address(int seed) {
        byte[] bytes = new byte[20];
        Arrays.fill(bytes, (byte) seed);
        return Address.of("caucus", ByteString.copyFrom(bytes));
    }

    /** A tilde ends a line. */
    static String expand(String text) {
        return text.replace("~", "\n")
                .replaceAll("\\bA\\b", A.toString())
                .replaceAll("\\bB\\b", B.toString())
                .replaceAll("\\bC\\b", C.toString())
                .replaceAll("\\bX\\b", A.toString().replaceFirst("qy", "yq"));
    }

    static Path file(Path folder, String text) throws IOException {
        return Files.writeString(folder.resolve("sheet.csv"), expand(text));
    }
}
