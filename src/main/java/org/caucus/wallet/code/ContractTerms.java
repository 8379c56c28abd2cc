package org.caucus.wallet.code;

import com.google.protobuf.ByteString;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.wallet.schema.Addressee;
import org.caucus.wallet.words.Amounts;
import org.caucus.wallet.words.SafeText;

/** Reads what goes with a contract's message, alike for a key's transaction and for a proposal. */
public final class ContractTerms {

    /** The limits of wasmd, in bytes. */
    private static final int MAX_LABEL = 128;

    private static final int MAX_SALT = 64;

    private ContractTerms() {}

    public static Uint64 codeId(String text) {
        if (!text.strip().matches("[1-9][0-9]*")) {
            throw new BadValueException("A code id is a whole number from 1 up.");
        }
        return Uint64.parse(text.strip());
    }

    public static String label(String text) {
        String label = text.strip();
        if (label.isEmpty()) {
            throw new BadValueException("Enter a label.");
        }
        if (Bytes.utf8(label).size() > MAX_LABEL || !label.equals(SafeText.line(label))) {
            throw new BadValueException("A label is at most 128 bytes of visible characters.");
        }
        return label;
    }

    /** In hexadecimal, as wasmd's command line takes it. Nothing for an empty text. */
    public static Optional<ByteString> salt(String text) {
        ByteString salt = Bytes.fromHex(text.strip());
        if (salt.size() > MAX_SALT) {
            throw new BadValueException("A salt is at most 64 bytes.");
        }
        return Optional.of(salt).filter(bytes -> !bytes.isEmpty());
    }

    /** Amounts with their tokens, joined by +. */
    public static Coins funds(String text, Amounts amounts) {
        return text.isBlank()
                ? Coins.NONE
                : Coins.sum(Stream.of(text.split("\\+", -1)).map(amounts::parse).toList());
    }

    /** A code by its id, or a contract by its address or name. */
    public static Addressee addressee(String text, Function<String, Address> address) {
        return text.strip().matches("[0-9]+")
                ? new Addressee.Code(codeId(text))
                : new Addressee.Contract(address.apply(text));
    }
}
