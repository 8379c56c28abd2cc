package org.caucus.wallet.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.ByteString;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.keys.disk.PrivateFile;
import org.caucus.keys.disk.TextFile;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.wallet.problem.Refusal;

/** The {@code format} and {@code version} that stand before a file's own fields. */
final class Envelope {

    /** An older Caucus would take such a request for a key's, and a partial signature for damage. */
    private static final int ABSTRACT_SIGNER_VERSION = 2;

    /** An older Caucus would look for the signer among Cosmos-style addresses. */
    private static final int ETHEREUM_KEYS_VERSION = 3;

    private static final int MAX_BYTES = 16 * 1024 * 1024;
    private static final int KEY_AND_SIGNATURE_BYTES = 256;

    private static final Map<String, Class<? extends CaucusFile>> FORMATS = Map.of(
            "caucus-proposal",
            ProposalFile.class,
            "caucus-signing-request",
            SigningRequest.class,
            "caucus-signed-transaction",
            SignedTransaction.class,
            "caucus-trust",
            TrustFile.class);

    private static final Pattern HOLDS_KEYS = Pattern.compile("\"format\"\\s*:\\s*\"caucus-(keystore|backup)");

    private Envelope() {}

    static CaucusFile open(String file, byte[] bytes) {
        String text = TextFile.decode(bytes);
        if (text.isBlank()) {
            throw new Refusal(file + " is empty.");
        }
        if (text.contains("\uFFFD") && !new String(bytes, StandardCharsets.ISO_8859_1).contains("\u00ef\u00bf\u00bd")) {
            throw new Refusal(file + " is not Unicode text. Save it as UTF-8.");
        }
        try {
            JsonNode json = Json.parse(Bytes.utf8(text));
            // Half a surrogate pair has no UTF-8 of its own, so it would be hashed as a question mark.
            if (!StandardCharsets.UTF_8.newEncoder().canEncode(json.toString())) {
                throw new Refusal(file + " is not Unicode text: a \\u escape in it is half of a character.");
            }
            return json.has("format") ? own(file, json) : ForeignProposal.read(json);
        } catch (JsonException e) {
            throw new Refusal(file + " cannot be read: " + e.getMessage() + ".");
        } catch (BadValueException e) {
            throw new Refusal(file + ": " + e.getMessage());
        }
    }

    static void write(Path file, CaucusFile content) {
        PrivateFile target = new PrivateFile(file);
        requireNoKeys(file);
        target.write(readableText(file.toString(), content));
    }

    static String readableText(String file, CaucusFile content) {
        String text = textOf(content);
        // Nobody should carry a request to its key only to find that the answer cannot be read.
        requireReadable(file, content instanceof SigningRequest request ? textOf(answerTo(request)) : text);
        return text;
    }

    static void requireNoKeys(Path file) {
        if (Files.isRegularFile(file) && HOLDS_KEYS.matcher(TextFile.read(file)).find()) {
            throw new Refusal(file + " holds keys, and is not replaced. Choose another name.");
        }
    }

    /** The oldest that can say it, so that an ordinary file opens in every Caucus. */
    private static int versionOf(CaucusFile content) {
        if (content instanceof SignedTransaction signed) {
            return versionOf(signed.request());
        }
        if (!(content instanceof SigningRequest request)) {
            return 1;
        }
        if (request.keyStyle().isEthereum()) {
            return ETHEREUM_KEYS_VERSION;
        }
        return request.proxy().isPresent() ? ABSTRACT_SIGNER_VERSION : 1;
    }

    private static String textOf(CaucusFile content) {
        String format = FORMATS.keySet().stream()
                .filter(name -> FORMATS.get(name) == content.getClass())
                .findFirst()
                .orElseThrow();
        ObjectNode json =
                JsonNodeFactory.instance.objectNode().put("format", format).put("version", versionOf(content));
        return Json.pretty(json.<ObjectNode>setAll((ObjectNode) Json.tree(content))) + "\n";
    }

    /** As large and as deep as the real one will be. */
    private static SignedTransaction answerTo(SigningRequest request) {
        int size = request.bodyBytes().size()
                + request.authInfoBytes().size()
                + KEY_AND_SIGNATURE_BYTES
                        * request.proxy().map(proxy -> proxy.keys().size() + 1).orElse(1);
        return new SignedTransaction(ByteString.copyFrom(new byte[size]), request);
    }

    private static void requireReadable(String file, String text) {
        ByteString bytes = Bytes.utf8(text);
        if (bytes.size() > MAX_BYTES) {
            throw new Refusal(
                    file
                            + " was not written: it would be too large for Caucus to read back, which stops at 16 MiB. Split the proposal.");
        }
        try {
            Json.parse(bytes);
        } catch (JsonException tooDeep) {
            throw new Refusal(file
                    + " was not written: the proposal's messages are nested too deeply for Caucus to read it back, which stops at "
                    + Json.MAX_DEPTH + " levels.");
        }
    }

    private static CaucusFile own(String file, JsonNode json) {
        Class<? extends CaucusFile> type =
                FORMATS.get(json.path("format").asText().strip().toLowerCase(Locale.ROOT));
        if (type == null) {
            throw new Refusal(file + " is not a proposal, a signing request or a signed transaction.");
        }
        int version = json.path("version").asInt();
        if (version < 1) {
            throw new Refusal(file + " does not say which version of its format it has.");
        }
        if (version > (type == ProposalFile.class || type == TrustFile.class ? 1 : ETHEREUM_KEYS_VERSION)) {
            throw new Refusal(file + " was written by a newer Caucus. Update Caucus to open it.");
        }
        return Json.LENIENT.read(json, type);
    }
}
