package org.caucus.wallet.notary;

import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.keys.disk.TextFile;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.notary.AssetType;
import org.caucus.protocol.notary.Invoice;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.SafeText;

/** A file's exact bytes. They are never decoded and written again, since any change makes another asset. */
public record AssetFile(String name, ByteString data) {

    public static final String EXACT_BYTES =
            "An asset id is the hash of a file's exact bytes, so a copy with other line ends, spacing or encoding is another asset.";

    public static AssetFile read(Path file) {
        return new AssetFile(
                SafeText.line(String.valueOf(file.getFileName())), ByteString.copyFrom(TextFile.bytes(file)));
    }

    public AssetId id() {
        return AssetId.of(data);
    }

    public Optional<Invoice> asInvoice() {
        try {
            return Optional.of(Invoice.read(data));
        } catch (BadValueException notOne) {
            return Optional.empty();
        }
    }

    /** An invoice that is faulty is still meant as one, and its fault must be told. */
    public AssetType likelyType() {
        boolean billing = data.size() <= AssetType.MAX_DATA_BYTES
                && text().strip().startsWith("{")
                && text().contains("\"currency_value\"");
        return billing ? AssetType.INVOICE : AssetType.DOCUMENT;
    }

    /** Refuses a file that cannot be notarised as that type, and gives its invoice if the type is that. */
    Optional<Invoice> readAs(AssetType type) {
        Refusal.about(name, () -> AssetType.requireSize(data));
        if (Credential.seemsToBe(data)) {
            throw new Refusal(name + " is a credential. Notarising it would publish every claim in it.");
        }
        if (type == AssetType.DOCUMENT) {
            return Optional.empty();
        }
        if (asInvoice().isEmpty()
                && new AssetFile(name, Bytes.utf8(text())).asInvoice().isPresent()) {
            throw new Refusal(
                    name + " is an invoice, but the notary reads only UTF-8 without a byte-order mark. Save it so. "
                            + EXACT_BYTES);
        }
        return Optional.of(Refusal.about(name, () -> Invoice.read(data)));
    }

    /** The ids that the same text has as other editors and systems save it. */
    List<AssetId> lookalikes() {
        if (data.size() > 4 * AssetType.MAX_DATA_BYTES) {
            return List.of();
        }
        String text = text();
        return Stream.of(text, text.strip(), text.strip() + "\n")
                .flatMap(each -> Stream.of(each, each.replace("\n", "\r\n")))
                .map(each -> AssetId.of(Bytes.utf8(each)))
                .filter(other -> !other.equals(id()))
                .distinct()
                .toList();
    }

    private String text() {
        return TextFile.decode(data.toByteArray());
    }
}
