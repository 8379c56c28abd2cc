package org.caucus.wallet.files;

import java.nio.file.Path;
import org.caucus.keys.disk.TextFile;
import org.caucus.wallet.problem.Refusal;

/** A file that members pass around. */
public sealed interface CaucusFile permits ProposalFile, SigningRequest, SignedTransaction, TrustFile {

    /** Reads any of them, and takes other programs' forms of a proposal for a proposal file. */
    static CaucusFile read(Path file) {
        return parse(file.toString(), TextFile.bytes(file));
    }

    /**
     * Reads a file's bytes, however they came.
     *
     * @param name what an error calls them
     */
    static CaucusFile parse(String name, byte[] bytes) {
        return Envelope.open(name, bytes);
    }

    /** Reads a file that must be of one kind. */
    static <F extends CaucusFile> F read(Path file, Class<F> kind) {
        CaucusFile content = read(file);
        if (!kind.isInstance(content)) {
            throw new Refusal(file + " is " + nameOf(content.getClass()) + ", and this takes " + nameOf(kind) + ".");
        }
        return kind.cast(content);
    }

    private static String nameOf(Class<? extends CaucusFile> kind) {
        if (kind == ProposalFile.class) {
            return "a proposal";
        }
        if (kind == TrustFile.class) {
            return "a trust file";
        }
        return kind == SigningRequest.class ? "a request that is not signed yet" : "a signed transaction";
    }

    /**
     * The text that {@link #write} would write.
     *
     * @param name what an error calls it
     */
    default String json(String name) {
        return Envelope.readableText(name, this);
    }

    /** Replaces the file whole or not at all. */
    default void write(Path file) {
        Envelope.write(file, this);
    }
}
