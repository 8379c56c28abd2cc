package org.caucus.fuzz;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.google.protobuf.ByteString;
import com.google.protobuf.UInt64Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.caucus.cosmos.Bytes;

/**
 * A part of a document whose layers have been opened. A change deep inside it leaves the layers around it sound.
 *
 * @param text a plain piece's bytes, a member's name, a field's tag, or what separates the parts
 */
record Piece(Form form, ByteString text, List<Piece> parts) {

    enum Form {
        PLAIN,
        SEPARATED,
        OBJECT,
        MEMBER,
        ARRAY,
        STRING,
        BASE64,
        BASE64_URL,
        HEX,
        MESSAGE,
        /** A field of protobuf that starts with its length. */
        FIELD,
        /** A field of protobuf that is a number. Its part is the number's digits. */
        VARINT
    }

    private static final ByteString COMMA = Bytes.utf8(",");

    static Piece plain(ByteString bytes) {
        return new Piece(Form.PLAIN, bytes, List.of());
    }

    static Piece around(Form form, Piece inside) {
        return new Piece(form, ByteString.EMPTY, List.of(inside));
    }

    Piece with(List<Piece> otherParts) {
        return new Piece(form, text, otherParts);
    }

    /** This piece first, and then all inside it. */
    List<Piece> all() {
        List<Piece> all = new ArrayList<>(List.of(this));
        for (int next = 0; next < all.size(); next++) {
            all.addAll(all.get(next).parts);
        }
        return all;
    }

    /** A copy with those pieces in the place of this very one. */
    Piece replacing(Piece old, List<Piece> others) {
        if (this == old) {
            return new Piece(Form.SEPARATED, ByteString.EMPTY, others);
        }
        List<Piece> changed = new ArrayList<>();
        for (Piece part : parts) {
            if (part == old) {
                changed.addAll(others);
            } else {
                changed.add(part.replacing(old, others));
            }
        }
        return parts.isEmpty() ? this : with(changed);
    }

    ByteString bytes() {
        return switch (form) {
            case PLAIN -> text;
            case SEPARATED -> joined(text);
            case OBJECT -> Bytes.join(Bytes.utf8("{"), joined(COMMA), Bytes.utf8("}"));
            case MEMBER -> Bytes.join(quoted(text), Bytes.utf8(":"), inside());
            case ARRAY -> Bytes.join(Bytes.utf8("["), joined(COMMA), Bytes.utf8("]"));
            case STRING -> quoted(inside());
            case BASE64 -> encoded(Base64.getEncoder()::encode);
            case BASE64_URL -> encoded(Base64.getUrlEncoder().withoutPadding()::encode);
            case HEX -> Bytes.utf8(Bytes.hex(inside()));
            case MESSAGE -> inside();
            case FIELD -> text.concat(delimited(inside()));
            case VARINT -> text.concat(varint(number(inside())));
        };
    }

    static ByteString varint(long number) {
        // That is how protobuf writes a field, after one byte of tag. A zero it leaves out.
        return number == 0
                ? Bytes.fromHex("00")
                : UInt64Value.of(number).toByteString().substring(1);
    }

    private ByteString inside() {
        return joined(ByteString.EMPTY);
    }

    private ByteString joined(ByteString separator) {
        return ByteString.copyFrom(parts.stream()
                .flatMap(part -> Stream.of(separator, part.bytes()))
                .skip(1)
                .toList());
    }

    private ByteString encoded(UnaryOperator<byte[]> encoder) {
        return ByteString.copyFrom(encoder.apply(inside().toByteArray()));
    }

    private static ByteString quoted(ByteString text) {
        return Bytes.utf8('"' + new String(JsonStringEncoder.getInstance().quoteAsString(text.toStringUtf8())) + '"');
    }

    private static ByteString delimited(ByteString bytes) {
        return varint(bytes.size()).concat(bytes);
    }

    private static long number(ByteString digits) {
        String text = digits.toStringUtf8();
        return text.matches("-?[0-9]{1,40}") ? new BigInteger(text).longValue() : digits.size();
    }
}
