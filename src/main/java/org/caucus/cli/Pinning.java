package org.caucus.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.TrustFile;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proof.Pin;
import org.caucus.wallet.proof.Pins;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.SafeText;

/** What {@code network pin}, {@code pins}, {@code unpin} and {@code export-trust} do. */
record Pinning(Invocation invocation) {

    private record PinJson(
            String chainId, long height, Instant time, String validatorsHash, Instant trustedUntil, boolean expired) {}

    private record TrustJson(
            String kind, String file, String chainId, long height, Instant time, String validatorsHash) {}

    void pin(Path file, Optional<String> hash, Optional<String> trustingPeriod) {
        Pins.Offer usual = pins().offer(CaucusFile.read(file));
        Pins.Offer offer = trustingPeriod
                .map(typed -> Refusal.about("--trusting-period", () -> usual.trustedFor(Durations.parse(typed))))
                .orElse(usual);
        invocation.print().facts("", offer.pin().facts(pins().now()));
        if (hash.isPresent()) {
            offer.requireHash(hash.get());
        } else {
            invocation.print().notes("", offer.notes());
            invocation.confirm("Are both the same?");
        }
        Pin pin = pins().accept(offer);
        invocation
                .print()
                .result(
                        json(pin),
                        "Pinned " + SafeText.line(pin.chainId()) + ". Each verified request moves the pin forward.");
    }

    void list() {
        List<Pin> all = pins().all();
        invocation.print().result(all.stream().map(this::json).toList(), () -> {
            if (all.isEmpty()) {
                invocation.print().say("No network is pinned.");
            }
            all.forEach(pin -> invocation.print().facts("", pin.facts(pins().now())));
        });
    }

    void unpin(String chainId) {
        Pin pin = pins().require(chainId);
        invocation.print().say(Pins.COST_OF_UNPINNING);
        invocation.confirm("Remove the pin?");
        pins().remove(pin);
        invocation.print().result(json(pin), "Removed the pin.");
    }

    void export(Path file) {
        TrustFile trust = invocation.session().prover().trust();
        invocation.confirmReplacing(file);
        trust.write(file);
        describe(
                file,
                trust,
                "The trust file is in " + file + ". Pin it on the offline machine with 'caucus network pin'.");
    }

    void describe(Path file, TrustFile trust, String closing) {
        Pin pin = pins().offer(trust).pin();
        invocation
                .print()
                .result(
                        new TrustJson(
                                "trust",
                                file.toString(),
                                pin.chainId(),
                                pin.block().height(),
                                pin.block().time(),
                                pin.validatorsHash()),
                        () -> {
                            invocation.print().facts("", pin.facts(pins().now()));
                            invocation.print().say(closing);
                        });
    }

    private PinJson json(Pin pin) {
        return new PinJson(
                pin.chainId(),
                pin.block().height(),
                pin.block().time(),
                pin.validatorsHash(),
                pin.expiry(),
                pin.hasExpired(pins().now()));
    }

    private Pins pins() {
        return invocation.caucus().pins();
    }
}
