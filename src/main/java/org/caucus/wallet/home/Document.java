package org.caucus.wallet.home;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.caucus.cosmos.Bytes;
import org.caucus.keys.disk.PrivateFile;
import org.caucus.keys.disk.TextFile;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.problem.Troubles;

/** A record kept in a JSON file of the home folder, under a format's name and version. */
public final class Document<T> {

    private record Envelope(String format, int version, JsonNode content) {}

    private final PrivateFile file;
    private final String format;
    private final Class<T> type;
    private final T initial;
    private final int newestVersion;
    private final ToIntFunction<T> versionOf;

    /**
     * Names the file without touching it.
     *
     * @param initial the content while there is no file
     */
    public Document(Path path, String format, Class<T> type, T initial) {
        this(path, format, type, initial, 1, content -> 1);
    }

    /**
     * The same, for a format that has grown.
     *
     * @param versionOf the oldest version whose readers would not misread the content
     */
    public Document(Path path, String format, Class<T> type, T initial, int newestVersion, ToIntFunction<T> versionOf) {
        this.newestVersion = newestVersion;
        this.versionOf = versionOf;
        this.file = new PrivateFile(path);
        this.format = format;
        this.type = type;
        this.initial = initial;
    }

    public T read() {
        if (!file.exists()) {
            return initial;
        }
        try {
            Envelope envelope = Json.LENIENT.read(Bytes.utf8(TextFile.read(file.path())), Envelope.class);
            if (!envelope.format().equals(format)) {
                throw new Refusal("The file " + file.path() + " is not a " + format + " file. Move it away.");
            }
            if (envelope.version() > newestVersion) {
                throw new Refusal(
                        "The file " + file.path() + " was written by a newer Caucus. Update Caucus to open it.");
            }
            return Json.LENIENT.read(envelope.content(), type);
        } catch (JsonException e) {
            throw new Refusal(
                    "The file " + file.path() + " is damaged: " + e.getMessage() + ". Repair it or move it away.");
        }
    }

    /** For work that must go on while the file cannot be read. Whoever calls {@link #read} tells the user of that. */
    public T readOrInitial() {
        return new Troubles().orElse(this::read, initial);
    }

    /** Changes the content while no one else does. A file that cannot be read is never overwritten. */
    public T update(UnaryOperator<T> change) {
        return file.exclusively(() -> {
            T changed = change.apply(read());
            file.write(Json.pretty(new Envelope(format, versionOf.applyAsInt(changed), Json.tree(changed))) + "\n");
            return changed;
        });
    }
}
