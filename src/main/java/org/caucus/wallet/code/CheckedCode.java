package org.caucus.wallet.code;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.cw.WasmBinary;
import org.caucus.wallet.network.WasmCheck;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/**
 * A wasm file in which the check has found nothing wrong.
 *
 * @param gzipped as it travels
 */
public record CheckedCode(WasmBinary binary, ByteString gzipped, WasmCheck.Report report) {

    /** A chain's authors can raise it, and no query tells whether they have. */
    private static final int USUAL_LIMIT = 800 * 1024;

    public String checksum() {
        return Bytes.hex(binary.checksum());
    }

    public List<Fact> facts() {
        return List.of(
                new Fact("Checksum", checksum()),
                new Fact(
                        "Size",
                        String.format(
                                Locale.ROOT,
                                "%,d bytes, and %,d gzipped",
                                binary.bytes().size(),
                                gzipped.size())),
                new Fact("Entry points", listed(report.entryPoints())),
                new Fact("Needs of a chain", listed(report.capabilities())));
    }

    /** What only some chains take. */
    public List<Note> warnings() {
        List<Note> warnings = new ArrayList<>();
        if (binary.bytes().size() > USUAL_LIMIT) {
            warnings.add(Note.warning("It is larger than the 800 KiB that the sandbox and most chains take."));
        }
        if (!report.lacking().isEmpty()) {
            warnings.add(Note.warning(
                    "Only a chain that offers " + listed(report.lacking()) + " takes it, and the sandbox does not."));
        }
        return warnings;
    }

    static String listed(List<String> names) {
        return names.isEmpty() ? "None" : SafeText.line(Phrases.list(names));
    }
}
