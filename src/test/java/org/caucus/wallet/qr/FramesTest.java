package org.caucus.wallet.qr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import com.sparrowwallet.hummingbird.Bytewords;
import com.sparrowwallet.hummingbird.UR;
import com.sparrowwallet.hummingbird.fountain.FountainEncoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.ProposalFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The frames as text: against another implementation, and against whatever else a camera may see. */
class FramesTest {

    private static final JsonNode VECTOR = Json.parse(ByteString.copyFrom(Samples.resource("frames-v1.json")));
    private static final List<String> THEIR_FRAMES =
            VECTOR.path("frames").valueStream().map(JsonNode::asText).toList();

    private final CaucusFile file = Samples.noise(4000, 1);
    private final Frames frames = Transfer.of(file).frames(Density.MEDIUM);
    private final Reception reception = new Reception();

    @Test
    void framesAreThoseOfAnotherImplementation() {
        UR resource =
                Frames.resourceOf(HexFormat.of().parseHex(VECTOR.path("payload").asText()));
        Frames ours = new Frames(resource, VECTOR.path("max_fragment_length").asInt());

        for (int index = 0; index < THEIR_FRAMES.size(); index++) {
            assertThat(ours.text(index)).isUpperCase().isEqualToIgnoringCase(THEIR_FRAMES.get(index));
        }
        assertThat(new Frames(resource, 1000).text(0))
                .isEqualToIgnoringCase(VECTOR.path("single").asText());
    }

    @Test
    void versionOneIsReadFromAnotherImplementationsMixedFramesAloneOrItsSingleFrame() {
        THEIR_FRAMES.stream().skip(12).forEach(reception::add);
        Reception single = new Reception();
        single.add(VECTOR.path("single").asText());

        assertThat(((ProposalFile) reception.requireFile()).title()).isEqualTo("Pay the auditor");
        assertThat(single.requireFile()).isEqualTo(reception.requireFile());
    }

    @Test
    void eachPartCountsOnce() {
        IntStream.of(0, 3, 3, 5, 0).forEach(index -> reception.add(frames.text(index)));

        assertThat(reception.progress().words()).isEqualTo("3 of 11 parts");
        assertThat(reception.file()).isEmpty();
        assertThatThrownBy(reception::requireFile).hasMessageContaining("only 3 of 11 parts");
    }

    @Test
    void readerThatJoinsALargeCodeLateNeedsFewFramesMoreThanItHasParts() {
        CaucusFile large = Samples.noise(40_000, 2);
        Frames many = Transfer.of(large).frames(Density.MEDIUM);

        IntStream.range(500, 500 + many.parts() * 5 / 4).forEach(index -> reception.add(many.text(index)));

        assertThat(reception.file()).contains(large);
    }

    @Test
    void densityRisesWithTheSize() {
        assertThat(IntStream.of(2000, 10_000, 40_000)
                        .mapToObj(bytes -> Transfer.of(Samples.noise(bytes, 3)).suitableDensity()))
                .containsExactly(Density.LOW, Density.MEDIUM, Density.HIGH);
    }

    @Test
    void densityMayChangeOnTheWay() {
        reception.add(Transfer.of(file).frames(Density.LOW).text(0));
        addAll(frames);

        assertThat(reception.file()).contains(file);
        assertThat(reception.progress().remarks()).isEmpty();
    }

    @Test
    void strayFramesOfManyOtherFilesSpoilNothing() {
        reception.add(frames.text(0));
        for (int index = 1; index < frames.parts(); index++) {
            reception.add(frames.text(index));
            reception.add(Transfer.of(Samples.noise(4000, 100 + index))
                    .frames(Density.MEDIUM)
                    .text(index));
        }

        assertThat(reception.file()).contains(file);
        assertThat(reception.progress().remarks()).singleElement().asString().contains("more than one file");
    }

    @Test
    void twoWholeFilesAreNotChosenBetween() {
        addAll(frames);
        addAll(Transfer.of(Samples.noise(4000, 2)).frames(Density.MEDIUM));

        assertThatThrownBy(reception::file).hasMessageContaining("Read one at a time");
    }

    @ParameterizedTest
    @CsvSource({
        "https://example.org, holds no file of Caucus",
        "ur:bytes/hdcxvwskgscmfsrsroluaettbboxsnjnfptbonsstktnrnbasgbyjypaaybnjzfrfyisecmwbzrk, holds no file of Caucus",
        "ur:caucus-file/, damaged frame",
        "ur:caucus-file/1-2/3-4/aeaeaeaeae, damaged frame",
        "ur:caucus-file/1-2/aeaeaeaeaeq, damaged frame"
    })
    void otherTextIsPassedOverWithARemark(String text, String remark) {
        reception.add(text);
        addAll(frames);

        assertThat(reception.file()).contains(file);
        assertThat(reception.progress().remarks()).singleElement().asString().contains(remark);
    }

    @Test
    void frameWithAnyLetterChangedIsPassedOver() {
        String frame = THEIR_FRAMES.get(0);
        for (int at = 0; at < frame.length(); at++) {
            reception.add(frame.substring(0, at) + (frame.charAt(at) == 'e' ? 'a' : 'e') + frame.substring(at + 1));
        }

        assertThat(reception.progress().received()).isZero();
    }

    @Test
    void anyBytesUnderARightChecksumAreHandled() {
        Random random = new Random(4);
        byte[] body = new FountainEncoder.Part(7, 3, 28, 99, new byte[10]).toCborBytes();
        for (int round = 0; round < 5000; round++) {
            byte[] changed = Arrays.copyOf(body, random.nextInt(4) == 0 ? 1 + random.nextInt(20) : body.length);
            changed[random.nextInt(changed.length)] = (byte) random.nextInt();
            reception.add("ur:caucus-file/7-3/" + Bytewords.encode(changed, Bytewords.Style.MINIMAL));
        }
        addAll(frames);

        assertThat(reception.file()).contains(file);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 2147483647, 100, more than Caucus reads",
        "1, 10, 2147483647, more than Caucus reads",
        "1, 0, 0, damaged",
        "0, 10, 100, damaged",
        "1, 10, 101, damaged",
        "1, 10, 90, damaged"
    })
    void countsThatCannotBeAreNotBelieved(long number, int count, int length, String remark) {
        reception.add(textOf(new FountainEncoder.Part(number, count, length, 0, new byte[10])));

        assertThat(reception.progress().needed()).isZero();
        assertThatThrownBy(reception::requireFile).hasMessageContaining(remark);
    }

    @Test
    void falsePartIsCaughtByTheChecksumOfTheWholeAndTheNextRoundSucceeds() {
        Part.Series series = Part.parse(frames.text(0)).series();
        reception.add(textOf(new FountainEncoder.Part(
                1,
                series.count(),
                series.message().length(),
                series.message().checksum(),
                new byte[series.fragmentLength()])));

        addAll(frames);
        assertThat(reception.file()).isEmpty();
        assertThat(reception.progress().remarks()).singleElement().asString().contains("checksum");

        addAll(frames);
        assertThat(reception.file()).contains(file);
    }

    @Test
    void newerVersionIsRefused() throws IOException {
        receive(2, "{}");

        assertThatThrownBy(reception::file).hasMessageContaining("newer Caucus");
    }

    @Test
    void inflationStopsAtTheSizeOfAFile() throws IOException {
        receive(1, " ".repeat(17 * 1024 * 1024));

        assertThatThrownBy(reception::file).hasMessageContaining("larger than 16 MiB");
    }

    @Test
    void contentIsRefusedAsThatOfAFileIs() throws IOException {
        receive(1, "{\"format\": \"caucus-signing-request\", \"version\": 99}");

        assertThatThrownBy(reception::file)
                .hasMessage("The file in the QR code was written by a newer Caucus. Update Caucus to open it.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "00", "01", "01789c1dca31", "01ffffff"})
    void payloadThatDoesNotInflateIsRefused(String hex) {
        addAll(new Frames(Frames.resourceOf(HexFormat.of().parseHex(hex)), 1000));

        assertThatThrownBy(reception::file).hasMessageContaining("what it holds is damaged");
    }

    @Test
    void largestFileIsReadAtTheLowestDensityAndALargerOneIsNotShown() {
        reception.add(Transfer.of(Samples.noise(515_000, 5)).frames(Density.LOW).text(9000));

        assertThat(reception.progress().received()).isOne();
        assertThatThrownBy(() -> Transfer.of(Samples.noise(530_000, 5)))
                .hasMessageContaining("too large for a QR code");
    }

    private void addAll(Frames all) {
        IntStream.range(0, all.parts()).forEach(index -> reception.add(all.text(index)));
    }

    private void receive(int version, String text) throws IOException {
        ByteArrayOutputStream payload = new ByteArrayOutputStream();
        payload.write(version);
        try (OutputStream deflating = new DeflaterOutputStream(payload)) {
            deflating.write(text.getBytes(StandardCharsets.UTF_8));
        }
        addAll(new Frames(Frames.resourceOf(payload.toByteArray()), 1000));
    }

    private static String textOf(FountainEncoder.Part part) {
        return "ur:caucus-file/" + part.getSeqNum() + "-" + part.getSeqLen() + "/"
                + Bytewords.encode(part.toCborBytes(), Bytewords.Style.MINIMAL);
    }
}
