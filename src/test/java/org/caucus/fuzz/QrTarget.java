package org.caucus.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import com.sparrowwallet.hummingbird.Bytewords;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.qr.Progress;
import org.caucus.wallet.qr.Reception;

/** The text of QR codes, a frame to a line. One that ends in hexadecimal is first spelled in bytewords, with their checksum. */
final class QrTarget implements Target {

    @Override
    public List<ByteString> seeds() {
        JsonNode recorded = Json.parse(Fixtures.read("wallet/qr/frames-v1.json"));
        List<String> frames =
                recorded.get("frames").valueStream().map(JsonNode::asText).toList();
        return Stream.of(List.of(recorded.get("single").asText()), frames, frames.subList(5, frames.size()))
                .flatMap(lines -> Stream.of(lines.stream(), lines.stream().map(QrTarget::inHex)))
                .map(lines -> Bytes.utf8(lines.collect(Collectors.joining("\n"))))
                .toList();
    }

    @Override
    public boolean check(ByteString document) {
        Reception reception = new Reception();
        document.toStringUtf8().lines().map(QrTarget::inBytewords).forEach(reception::add);
        Progress progress = reception.progress();
        assertThat(progress.received()).isBetween(0, progress.needed());
        return Expected.REFUSAL.passes(reception::requireFile);
    }

    private static String inHex(String frame) {
        int body = frame.lastIndexOf('/') + 1;
        byte[] bytes = Bytewords.decode(frame.substring(body).toLowerCase(Locale.ROOT), Bytewords.Style.MINIMAL);
        return frame.substring(0, body) + Bytes.hex(ByteString.copyFrom(bytes));
    }

    private static String inBytewords(String frame) {
        int body = frame.lastIndexOf('/') + 1;
        return Expected.BAD_VALUE
                .attempt(() -> Bytes.fromHex(frame.substring(body)).toByteArray())
                .map(bytes -> frame.substring(0, body) + Bytewords.encode(bytes, Bytewords.Style.MINIMAL))
                .orElse(frame);
    }
}
