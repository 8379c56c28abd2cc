package org.caucus.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.caucus.protocol.notary.AssetId;
import org.caucus.wallet.notary.AssetFile;
import org.caucus.wallet.notary.NotaryText;
import org.caucus.wallet.problem.Refusal;

/** An argument that names one of the notary's assets, by its id or by its file. */
record AssetArgument(String typed) {

    /** Every such argument has this label, by which {@link Signing} knows that its file is read. */
    static final String LABEL = "FILE|ASSET_ID";

    /** Nothing for an id. A hash with a digit too few is a mistyped id, and not a missing file. */
    Optional<Path> file() {
        return typed.strip().matches("(?i)did:.*|\\p{XDigit}{40,}") ? Optional.empty() : Optional.of(Path.of(typed));
    }

    /**
     * The id as it is typed, or that of the file.
     *
     * @param place what an error calls the argument
     */
    AssetId id(String place) {
        return file().map(path -> AssetFile.read(path).id())
                .orElseGet(() -> Refusal.about(place, () -> NotaryText.assetId(typed)));
    }
}
