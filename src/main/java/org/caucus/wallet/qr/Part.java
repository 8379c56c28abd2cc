package org.caucus.wallet.qr;

import com.google.protobuf.ByteString;
import com.sparrowwallet.hummingbird.Bytewords;
import com.sparrowwallet.hummingbird.fountain.RandomSampler;
import com.sparrowwallet.hummingbird.fountain.RandomXoshiro256StarStar;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.caucus.cosmos.BadValueException;
import org.caucus.wallet.problem.Refusal;

/**
 * What one frame says, as BCR-2020-005 lays it out.
 *
 * @param number counted from 1. Up to the series' count it is that fragment, and beyond it the XOR of several.
 */
record Part(Series series, long number, ByteString data) {

    /** Enough for the largest payload at the lowest density. */
    private static final int MAX_COUNT = 5000;

    private static final int CBOR_HEAD_BYTES = 5;
    private static final String PREFIX = "ur:" + Payload.UR_TYPE + "/";

    /** Two letters are a byte, and the last four bytes are a checksum. */
    private static final Pattern PATH = Pattern.compile("(?:(\\d+-\\d+)/)?([a-z]{10,})");

    /** The whole that frames add up to. */
    record Message(int length, long checksum) {

        static Message of(byte[] bytes) {
            CRC32 crc = new CRC32();
            crc.update(bytes);
            return new Message(bytes.length, crc.getValue());
        }
    }

    /** A message cut at one density. Only the frames of one series add up. */
    record Series(Message message, int count, int fragmentLength) {}

    /** Whether it claims to be a frame of a file. */
    static boolean isOurs(String text) {
        return text.toLowerCase(Locale.ROOT).startsWith(PREFIX);
    }

    /** Refuses anything else, in words that say what was passed over. */
    static Part parse(String frame) {
        if (!isOurs(frame)) {
            throw new Refusal("A QR code that holds no file of Caucus was passed over.");
        }
        Matcher path = PATH.matcher(frame.toLowerCase(Locale.ROOT).substring(PREFIX.length()));
        if (!path.matches()) {
            throw damaged();
        }
        try {
            byte[] body = Bytewords.decode(path.group(2), Bytewords.Style.MINIMAL);
            return path.group(1) == null ? whole(body) : oneOfMany(path.group(1), new Cbor(body));
        } catch (Bytewords.InvalidChecksumException | BadValueException e) {
            throw damaged();
        }
    }

    /** The fragments that are mixed in it. Both sides draw them from a generator that the frame seeds. */
    BitSet fragments() {
        BitSet chosen = new BitSet();
        if (number <= series.count()) {
            chosen.set((int) number - 1);
            return chosen;
        }
        RandomXoshiro256StarStar random = new RandomXoshiro256StarStar(ByteBuffer.allocate(2 * Integer.BYTES)
                .putInt((int) number)
                .putInt((int) series.message().checksum())
                .array());
        List<Double> weights = IntStream.rangeClosed(1, series.count())
                .mapToObj(degree -> 1.0 / degree)
                .toList();
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, series.count()).boxed().toList());
        for (int degree = new RandomSampler(weights).next(random) + 1; degree > 0; degree--) {
            chosen.set(left.remove(random.nextInt(0, left.size())));
        }
        return chosen;
    }

    private static Part whole(byte[] message) {
        return new Part(new Series(Message.of(message), 1, message.length), 1, ByteString.copyFrom(message));
    }

    private static Part oneOfMany(String label, Cbor body) {
        body.array(5);
        long number = body.unsigned();
        long count = body.unsigned();
        long length = body.unsigned();
        long checksum = body.unsigned();
        byte[] data = body.lastBytes();
        if (count > MAX_COUNT || length > Payload.MAX_BYTES + CBOR_HEAD_BYTES) {
            throw new Refusal(
                    "A frame was passed over that claims %d parts and %d bytes, which is more than Caucus reads."
                            .formatted(count, length));
        }
        boolean fills = length > 0 && length <= count * data.length && length > (count - 1) * data.length;
        if (number == 0 || !fills || !label.equals(number + "-" + count)) {
            throw damaged();
        }
        Series series = new Series(new Message((int) length, checksum), (int) count, data.length);
        return new Part(series, number, ByteString.copyFrom(data));
    }

    private static Refusal damaged() {
        return new Refusal("A damaged frame was passed over.");
    }
}
