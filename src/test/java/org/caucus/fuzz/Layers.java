package org.caucus.fuzz;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.WireFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.caucus.cosmos.Bytes;
import org.caucus.fuzz.Piece.Form;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;

/** Opens a seed into pieces, by guessing what each layer is. A wrong guess only makes some changes less apt. */
final class Layers {

    private static final List<String> SEPARATORS = List.of("\n", "~", ";", "\t", ",", " ", "&", "/");
    private static final Pattern TEXT = Pattern.compile("[\\P{Cc}\\s&&[^\\x{FFFD}]]*");
    private static final Pattern JWT = Pattern.compile("eyJ[\\w-]*\\.[\\w-]*\\.[\\w-]*");
    private static final Pattern ADDRESS_OR_WORD = Pattern.compile("[a-z0-9_-]*|[A-Za-z]{0,20}");
    private static final Pattern HEX = Pattern.compile("(?![0-9]*$)(\\p{XDigit}{2}){8,}+");

    private static final ByteString WASM_HEADER = Bytes.fromHex("0061736d01000000");

    private Layers() {}

    static Piece open(ByteString bytes) {
        if (bytes.startsWith(WASM_HEADER)) {
            return sections(bytes.substring(WASM_HEADER.size()));
        }
        String text = bytes.toStringUtf8();
        Optional<Piece> opened = TEXT.matcher(text).matches() && !text.startsWith("\n")
                ? json(text).or(() -> encoded(text)).or(() -> separated(text))
                : protobuf(bytes);
        return opened.orElseGet(() -> Piece.plain(bytes));
    }

    private static Optional<Piece> json(String text) {
        try {
            return text.startsWith("{") || text.startsWith("[")
                    ? Optional.of(json(Json.parse(Bytes.utf8(text))))
                    : Optional.empty();
        } catch (JsonException notJson) {
            return Optional.empty();
        }
    }

    private static Piece json(JsonNode node) {
        if (node.isObject()) {
            Stream<Piece> members = node.propertyStream()
                    .map(each -> new Piece(Form.MEMBER, Bytes.utf8(each.getKey()), List.of(json(each.getValue()))));
            return new Piece(Form.OBJECT, ByteString.EMPTY, members.toList());
        }
        if (node.isArray()) {
            return new Piece(
                    Form.ARRAY,
                    ByteString.EMPTY,
                    node.valueStream().map(Layers::json).toList());
        }
        return node.isTextual()
                ? Piece.around(Form.STRING, open(Bytes.utf8(node.asText())))
                : Piece.plain(Bytes.utf8(node.toString()));
    }

    private static Optional<Piece> encoded(String text) {
        if (HEX.matcher(text).matches()) {
            return Optional.of(Piece.around(Form.HEX, open(Bytes.fromHex(text))));
        }
        if (ADDRESS_OR_WORD.matcher(text).matches()) {
            return Optional.empty();
        }
        return decoded(text, Form.BASE64, Base64.getDecoder())
                .or(() -> decoded(text, Form.BASE64_URL, Base64.getUrlDecoder()));
    }

    private static Optional<Piece> decoded(String text, Form form, Base64.Decoder decoder) {
        try {
            ByteString bytes = ByteString.copyFrom(decoder.decode(text));
            boolean exact = Piece.around(form, Piece.plain(bytes)).bytes().equals(Bytes.utf8(text));
            return exact ? Optional.of(Piece.around(form, open(bytes))) : Optional.empty();
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
    }

    private static Optional<Piece> separated(String text) {
        return (JWT.matcher(text).matches() ? Stream.of(".") : SEPARATORS.stream())
                .filter(separator -> text.indexOf(separator) > 0)
                .findFirst()
                .map(separator -> new Piece(
                        Form.SEPARATED,
                        Bytes.utf8(separator),
                        Stream.of(text.split(Pattern.quote(separator), -1))
                                .map(part -> open(Bytes.utf8(part)))
                                .toList()));
    }

    /** A section of WebAssembly is spelled like a field of protobuf: a byte, a length and the content. */
    private static Piece sections(ByteString bytes) {
        CodedInputStream in = bytes.newCodedInput();
        List<Piece> parts = new ArrayList<>(List.of(Piece.plain(WASM_HEADER)));
        try {
            while (!in.isAtEnd()) {
                parts.add(new Piece(Form.FIELD, Piece.varint(in.readRawByte()), List.of(Piece.plain(in.readBytes()))));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Piece(Form.MESSAGE, ByteString.EMPTY, parts);
    }

    private static Optional<Piece> protobuf(ByteString bytes) {
        CodedInputStream in = bytes.newCodedInput();
        List<Piece> fields = new ArrayList<>();
        try {
            for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
                fields.add(field(tag, in));
            }
        } catch (IOException notProtobuf) {
            return Optional.empty();
        }
        return Optional.of(new Piece(Form.MESSAGE, ByteString.EMPTY, fields));
    }

    private static Piece field(int tag, CodedInputStream in) throws IOException {
        return switch (WireFormat.getTagWireType(tag)) {
            case WireFormat.WIRETYPE_LENGTH_DELIMITED ->
                new Piece(Form.FIELD, Piece.varint(tag), List.of(open(in.readBytes())));
            case WireFormat.WIRETYPE_VARINT ->
                new Piece(Form.VARINT, Piece.varint(tag), List.of(Piece.plain(Bytes.utf8("" + in.readInt64()))));
            default -> throw new IOException("No message of ours has such a field.");
        };
    }
}
