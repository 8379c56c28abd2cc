package org.caucus.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.caucus.cosmos.Bytes;
import org.caucus.keys.KeyException;
import org.caucus.keys.KnownKeys;
import org.caucus.keys.NewKey;
import org.caucus.keys.Secret;
import org.caucus.keys.disk.TextFile;
import org.caucus.keys.foreign.KeyFile;

/** Armoured exports, Ethereum's key files and keys in hexadecimal. No refusal may repeat a part of one. */
final class KeyFileTarget implements Target {

    /** Longer than any word of a refusal. */
    private static final Pattern MATERIAL = Pattern.compile("[\\p{Alnum}+/]{16}");

    /** A cost that is above the seeds'. Such a file is parsed, and not opened. */
    private static final Pattern COSTLY =
            Pattern.compile("\"[nc]\"\\s*:\\s*+(?!\\d{1,3}[,}]|1024[,}])|\"[rp]\"\\s*:\\s*+(?!\\d[,}])|\\\\u");

    /** Nothing else shows that an Ethereum file's IV is damaged. */
    private static final Pattern NAMES_ITS_ADDRESS =
            Pattern.compile("(?s)\\{\"address\":\"\\p{XDigit}{40}\",(?!.*\"address\")");

    /** An armoured key's cost is fixed at a good part of a second, so a run opens only so many, and each once. */
    private static final int MAX_ARMOURS = 16;

    private final Set<KeyFile> opened = new HashSet<>();

    @Override
    public List<ByteString> seeds() {
        return Stream.concat(Fixtures.all("keys/foreign", ".*").stream(), Stream.of(Bytes.utf8("0x" + KnownKeys.HEX)))
                .map(ByteString::toStringUtf8)
                .flatMap(text ->
                        Stream.of(text, text.replaceFirst("\n=.{4}\n", "\n").replace("262144", "2")))
                .distinct()
                .map(Bytes::utf8)
                .toList();
    }

    @Override
    public boolean check(ByteString document) {
        String text = TextFile.decode(document.toByteArray());
        boolean armoured = text.contains("-----BEGIN ");
        try {
            KeyFile file = KeyFile.parse(Secret.of(text), "the file");
            boolean affordable = armoured
                    ? opened.size() < MAX_ARMOURS && opened.add(file)
                    : !COSTLY.matcher(text).find();
            if (affordable) {
                NewKey key = file.open(Secret.of(KnownKeys.FILE_PASSWORD));
                if (armoured || NAMES_ITS_ADDRESS.matcher(text).lookingAt()) {
                    assertThat(KnownKeys.hexOf(key.key())).isIn(KnownKeys.HEX, KnownKeys.ZERO_LED_HEX);
                }
            }
            return true;
        } catch (KeyException refusal) {
            assertThat(refusal).hasNoCause().message().doesNotContainPattern(MATERIAL);
            return false;
        }
    }
}
