package org.caucus.wallet.qr;

import com.google.protobuf.ByteString;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.caucus.cosmos.BadValueException;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.problem.Refusal;

/**
 * Collects frames, in any order and from any thread, until they make a file. Each series is collected apart, so that a
 * stray frame spoils nothing and the other side may change its density at any time.
 */
public final class Reception {

    private static final int MAX_SERIES = 8;
    private static final int MAX_REMARKS = 4;

    /** The one that was last added to comes last. */
    private final Map<Part.Series, Assembly> assemblies = new LinkedHashMap<>();

    private final Map<Part.Message, ByteString> whole = new HashMap<>();
    private final Set<String> remarks = new LinkedHashSet<>();

    /** Takes the text of any QR code. What is of no use is passed over with a remark. */
    public synchronized void add(String frame) {
        try {
            add(Part.parse(frame));
        } catch (Refusal passedOver) {
            remark(String.valueOf(passedOver.getMessage()));
        }
    }

    /** Of the series that is furthest along. */
    public synchronized Progress progress() {
        List<String> said = List.copyOf(remarks);
        return assemblies.values().stream()
                .max(Comparator.comparingDouble(each -> (double) each.received() / each.needed()))
                .map(best -> new Progress(best.received(), best.needed(), said))
                .orElse(new Progress(0, 0, said));
    }

    /** Present once it is whole. It is refused as a file would be, and also if there are two to choose from. */
    public synchronized Optional<CaucusFile> file() {
        if (whole.size() > 1) {
            throw new Refusal("These are the QR codes of more than one file. Read one at a time.");
        }
        return whole.values().stream().findFirst().map(Reception::open);
    }

    /** The file, when no more frames will come. */
    public synchronized CaucusFile requireFile() {
        return file().orElseThrow(() -> new Refusal((shortfall() + " " + String.join(" ", remarks)).strip()));
    }

    /** What to say when the images have ended before the file. */
    public String shortfall() {
        Progress progress = progress();
        return progress.needed() == 0
                ? "No QR code of a file was found. It must be sharp, and whole with its white border."
                : "The images hold only " + progress.words() + ". Add more frames of the same code.";
    }

    private void add(Part part) {
        Part.Series series = part.series();
        if (whole.containsKey(series.message()) || whole.size() > 1) {
            return;
        }
        if (assemblies.keySet().stream().anyMatch(other -> !other.message().equals(series.message()))) {
            remark("Frames of more than one file were seen, and are kept apart.");
        }
        Assembly assembly = Optional.ofNullable(assemblies.remove(series)).orElseGet(() -> new Assembly(series));
        if (assemblies.size() == MAX_SERIES) {
            forgetTheLeastAdvanced();
        }
        assemblies.put(series, assembly);
        assembly.add(part);
        if (assembly.received() == assembly.needed()) {
            assembly.message().ifPresentOrElse(bytes -> whole.put(series.message(), ByteString.copyFrom(bytes)), () -> {
                assemblies.remove(series);
                remark("The parts did not match their checksum, so the count began again.");
            });
        }
    }

    /** Of equals, the one that has been out of sight for longest. */
    private void forgetTheLeastAdvanced() {
        assemblies.entrySet().stream()
                .min(Comparator.comparingInt(entry -> entry.getValue().received()))
                .ifPresent(entry -> assemblies.remove(entry.getKey()));
    }

    private void remark(String text) {
        if (remarks.size() < MAX_REMARKS) {
            remarks.add(text);
        }
    }

    private static CaucusFile open(ByteString message) {
        try {
            return Payload.open(new Cbor(message.toByteArray()).lastBytes());
        } catch (BadValueException notBytes) {
            throw Payload.damaged();
        }
    }
}
