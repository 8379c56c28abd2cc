package org.caucus.cosmos;

import com.google.protobuf.ByteString;
import java.util.regex.Pattern;
import org.web3j.crypto.Keys;

/** An address of 20 bytes as Ethereum writes it. Errors never repeat the text, which may be a private key. */
public final class HexAddress {

    private static final Pattern DIGITS = Pattern.compile("[0-9a-fA-F]{40}");

    private HexAddress() {}

    /** Whether the text is meant as one, rather than as bech32 or a name. */
    public static boolean resembles(String typed) {
        String text = Address.stripped(typed);
        return text.matches("0[xX][0-9a-fA-F]+") || DIGITS.matcher(text).matches();
    }

    /** Takes 40 digits, with or without {@code 0x}. In mixed case they must pass the checksum of EIP-55. */
    public static ByteString parse(String typed) {
        String digits = Address.stripped(typed).replaceFirst("^0[xX]", "");
        if (!DIGITS.matcher(digits).matches()) {
            throw new BadValueException("A hex address is 0x and exactly 40 hexadecimal digits.");
        }
        ByteString bytes = Bytes.fromHex(digits);
        boolean oneCase = digits.equals(Bytes.hex(bytes)) || digits.equals(Bytes.upperHex(bytes));
        if (!oneCase && !checksummed(bytes).endsWith(digits)) {
            throw new BadValueException("The address has a wrong checksum in its capitals. Copy it again.");
        }
        return bytes;
    }

    public static String checksummed(ByteString bytes) {
        return Keys.toChecksumAddress(Bytes.hex(bytes));
    }
}
