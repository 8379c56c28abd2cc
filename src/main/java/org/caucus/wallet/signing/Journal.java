package org.caucus.wallet.signing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.caucus.wallet.home.Document;
import org.caucus.wallet.problem.Refusal;

/** The record of a network's transactions: all that are under way, and the latest of the rest. */
public final class Journal {

    private static final int KEPT = 100;

    private record Content(List<SentTx> transactions) {}

    private final Document<Content> document;

    public Journal(Path file) {
        this.document = new Document<>(file, "caucus-transactions", Content.class, new Content(List.of()));
    }

    /** Newest first. */
    List<SentTx> all() {
        return document.read().transactions();
    }

    /** Refuses a transaction whose key has another under way, and one that has been sent before. */
    void record(SentTx sent) {
        document.update(content -> {
            if (content.transactions().stream().anyMatch(earlier -> conflicts(earlier, sent))) {
                throw new Refusal("This key has sent another transaction in the meantime. Start again.");
            }
            List<SentTx> kept = new ArrayList<>(List.of(sent));
            for (SentTx earlier : content.transactions()) {
                if (!earlier.hash().equals(sent.hash()) && (earlier.pursuit() != null || kept.size() < KEPT)) {
                    kept.add(earlier);
                }
            }
            return new Content(kept);
        });
    }

    /** A fate that another process has settled meanwhile stands. */
    void update(SentTx sent) {
        document.update(content -> new Content(content.transactions().stream()
                .map(each -> each.hash().equals(sent.hash()) && givesWay(each, sent) ? sent : each)
                .toList()));
    }

    private static boolean givesWay(SentTx recorded, SentTx update) {
        boolean isVerdict = !update.isUnderWay() && !(update.fate() instanceof Fate.Unknown);
        return recorded.isUnderWay() || (recorded.isOpen() && isVerdict);
    }

    private static boolean conflicts(SentTx earlier, SentTx sent) {
        boolean neverIncluded = earlier.fate() instanceof Fate.Failed failed && !failed.feeSpent();
        boolean isRepeat = earlier.hash().equals(sent.hash()) && !neverIncluded;
        return isRepeat || (earlier.isUnderWay() && earlier.signer().equals(sent.signer()));
    }
}
