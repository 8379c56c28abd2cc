package org.caucus.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caucus.cosmos.Bytes;
import org.caucus.fuzz.Piece.Form;

/**
 * Reads the fuzzer's bytes as a script: a seed's number, and then edits of its pieces. Bytes changed at random would
 * seldom get past the outermost layer of JSON or base64.
 */
final class Editor {

    private static final int EDIT_BYTES = 4;
    private static final int MAX_EDITS = 8;
    private static final int MAX_BYTES = 256 * 1024;

    private enum Edit {
        ODD_VALUE,
        /** Another seed's piece of the same form and name. */
        KINDRED,
        /** Any piece of the same form. */
        STRANGER,
        INSERT,
        REMOVE,
        REPEAT,
        /** A long run of a few of its bytes, on which a regular expression may go slow or deep. */
        STRETCH,
        NEST,
        TYPE,
        SPLICE,
        CUT
    }

    /** Odd values find the most, so they come up far more often. */
    private static final List<Edit> EDITS = Stream.concat(
                    Stream.of(Edit.values()),
                    Stream.generate(() -> Edit.ODD_VALUE).limit(6))
            .toList();

    private record Kind(Form form, ByteString name) {

        static Kind of(Piece piece) {
            return new Kind(piece.form(), piece.form() == Form.PLAIN ? ByteString.EMPTY : piece.text());
        }
    }

    /** The bytes of a script are read once each, as text to type or as the seed of an edit's choices. */
    private static final class Script {

        private ByteString rest;
        private SplittableRandom choices = new SplittableRandom(0);

        Script(byte[] bytes) {
            this.rest = ByteString.copyFrom(bytes);
        }

        ByteString take(int count) {
            ByteString taken = rest.substring(0, Math.min(count, rest.size()));
            rest = rest.substring(taken.size());
            return taken;
        }

        int number(int bytes) {
            return new BigInteger(1, take(bytes).toByteArray()).intValue();
        }

        void nextEdit() {
            choices = new SplittableRandom(number(EDIT_BYTES));
        }

        int below(int bound) {
            return choices.nextInt(bound);
        }

        <T> T among(List<T> items) {
            return items.get(below(items.size()));
        }
    }

    private final List<Piece> seeds;
    private final Map<Kind, List<Piece>> kindred;
    private final Map<Form, List<Piece>> strangers;

    Editor(List<ByteString> seeds) {
        this.seeds = seeds.stream().map(Layers::open).toList();
        List<Piece> pieces = this.seeds.stream()
                .flatMap(seed -> seed.all().stream())
                .distinct()
                .toList();
        this.kindred = pieces.stream().collect(Collectors.groupingBy(Kind::of));
        this.strangers = pieces.stream().collect(Collectors.groupingBy(Piece::form));
    }

    /** A script that makes so many edits in this seed, the same each time. */
    static byte[] script(int seed, int edits) {
        byte[] choices = new byte[edits * EDIT_BYTES];
        new SplittableRandom(seed).nextBytes(choices);
        return ByteBuffer.allocate(Short.BYTES + choices.length)
                .putShort((short) seed)
                .put(choices)
                .array();
    }

    ByteString document(byte[] bytes) {
        Script script = new Script(bytes);
        Piece document = seeds.get(script.number(Short.BYTES) % seeds.size());
        ByteString written = document.bytes();
        for (int done = 0; done < MAX_EDITS && !script.rest.isEmpty() && written.size() < MAX_BYTES; done++) {
            script.nextEdit();
            Edit edit = script.among(EDITS);
            boolean leavesOnly = edit == Edit.ODD_VALUE && script.below(4) > 0;
            List<Piece> places = document.all().stream()
                    .filter(piece -> !leavesOnly || piece.parts().isEmpty())
                    .toList();
            Piece place = script.among(places);
            document = document.replacing(place, edited(place, edit, script));
            written = document.bytes();
        }
        return written;
    }

    private List<Piece> edited(Piece piece, Edit edit, Script script) {
        return switch (edit) {
            case ODD_VALUE ->
                List.of(Piece.plain(script.among(script.below(3) > 0 ? OddValues.like(piece.text()) : OddValues.ALL)));
            case KINDRED -> List.of(script.among(kindred.getOrDefault(Kind.of(piece), seeds)));
            case STRANGER -> List.of(script.among(strangers.getOrDefault(piece.form(), seeds)));
            case INSERT -> List.of(piece, script.among(strangers.getOrDefault(piece.form(), seeds)));
            case REMOVE -> List.of();
            case REPEAT -> repeated(piece, script.below(4) > 0 ? 2 : 2 << script.below(14));
            case STRETCH -> List.of(stretched(piece.bytes(), script));
            case NEST -> List.of(nested(piece, script));
            case TYPE -> List.of(Piece.plain(script.take(script.below(33))));
            case SPLICE -> List.of(spliced(piece.bytes(), script));
            case CUT -> List.of(Piece.plain(cut(piece.bytes(), script)));
        };
    }

    /** The copies are plain, so that later edits need not walk through each. */
    private static List<Piece> repeated(Piece piece, int times) {
        ByteString bytes = piece.bytes();
        int fitting = MAX_BYTES / 8 / (bytes.size() + 1);
        return Stream.generate(() -> Piece.plain(bytes))
                .limit(Math.max(2, Math.min(times, fitting)))
                .toList();
    }

    private static Piece stretched(ByteString bytes, Script script) {
        int start = script.below(bytes.size() + 1);
        ByteString run = bytes.substring(start, Math.min(bytes.size(), start + 1 + script.below(4)));
        String runs = run.toString(ISO_8859_1).repeat(4 << 2 * script.below(9));
        return Piece.plain(
                Bytes.join(bytes.substring(0, start), ByteString.copyFrom(runs, ISO_8859_1), bytes.substring(start)));
    }

    /** Puts the piece in the place of one of its own parts, again and again. */
    private static Piece nested(Piece piece, Script script) {
        Piece hole = script.among(piece.all());
        Piece nest = Piece.plain(piece.bytes());
        for (int depth = 1 << script.below(8); depth > 0 && nest.text().size() < MAX_BYTES / 8; depth--) {
            nest = Piece.plain(piece.replacing(hole, List.of(nest)).bytes());
        }
        return nest;
    }

    private static Piece spliced(ByteString bytes, Script script) {
        int start = script.below(bytes.size() + 1);
        int end = Math.min(bytes.size(), start + script.below(3));
        ByteString put = Bytes.bigEndian(script.below(Integer.MAX_VALUE)).substring(Long.BYTES - script.below(3));
        return Piece.plain(Bytes.join(bytes.substring(0, start), put, bytes.substring(end)));
    }

    private static ByteString cut(ByteString bytes, Script script) {
        return bytes.substring(0, script.below(bytes.size() + 1));
    }
}
