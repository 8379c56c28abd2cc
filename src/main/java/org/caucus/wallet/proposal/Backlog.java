package org.caucus.wallet.proposal;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.keys.disk.DiskException;
import org.caucus.keys.disk.PrivateFile;
import org.caucus.keys.disk.TextFile;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.wallet.account.Docket;
import org.caucus.wallet.account.ProposalPages;

/**
 * Knows which of an account's proposals can still run, so that a long past is read only once. No proposal comes back from
 * its end. Losing the file loses nothing but speed, so its faults are passed over.
 */
public final class Backlog {

    /**
     * An account's proposals as they now stand.
     *
     * @param live those that can still run, oldest first
     */
    record Survey(long total, List<Docket.Item> live) {}

    private record Bookmark(Address vote, String era, Uint64 through, List<Uint64> live) {}

    private record Stored(String format, int version, List<Bookmark> accounts) {}

    private static final String FORMAT = "caucus-backlog";
    private static final int VERSION = 1;

    private final PrivateFile file;
    private final boolean learns;

    /** Stands in for the file while that cannot be written. */
    private final Map<Address, Bookmark> unsaved = new ConcurrentHashMap<>();

    public Backlog(Path path) {
        this(new PrivateFile(path), true);
    }

    private Backlog(PrivateFile file, boolean learns) {
        this.file = file;
        this.learns = learns;
    }

    /** For surveys of remembered answers. Those may be of an earlier era, and so must not close a proposal in this one. */
    public Backlog readOnly() {
        return new Backlog(file, false);
    }

    /**
     * Asks about the proposals that were live last time, and for those that are new.
     *
     * @param era what is known from another is not used
     */
    Survey survey(ProposalPages pages, Address vote, String era) {
        Bookmark start = new Bookmark(vote, era, Uint64.ZERO, List.of());
        Bookmark known = bookmark(vote).filter(kept -> kept.era().equals(era)).orElse(start);
        // Only a node that lags, or a chain that was set back, lacks a proposal that has been seen.
        Survey survey = from(known, pages).or(() -> from(start, pages)).orElseThrow();
        Bookmark next = new Bookmark(
                vote,
                era,
                Uint64.of(survey.total()),
                survey.live().stream().map(Docket.Item::id).toList());
        if (!learns || next.equals(known)) {
            return survey;
        }
        // The next survey may have to be made from remembered answers, so its questions are asked now.
        Survey again = from(next, pages).orElse(survey);
        keep(next);
        return again;
    }

    private static Optional<Survey> from(Bookmark known, ProposalPages pages) {
        Set<Uint64> ids = new HashSet<>(known.live());
        if (!known.through().isZero()) {
            ids.add(known.through());
        }
        List<Docket.Item> seen = pages.among(ids);
        if (seen.size() < ids.size()) {
            return Optional.empty();
        }
        List<Docket.Item> fresh = pages.after(known.through());
        return Optional.of(new Survey(
                known.through().bits() + fresh.size(),
                Stream.concat(seen.stream(), fresh.stream())
                        .filter(item -> item.status().canRun())
                        .toList()));
    }

    private Optional<Bookmark> bookmark(Address vote) {
        return Optional.ofNullable(unsaved.get(vote))
                .or(() -> stored().stream()
                        .filter(kept -> kept.vote().equals(vote))
                        .findFirst());
    }

    private List<Bookmark> stored() {
        try {
            Stored stored = Json.LENIENT.read(Bytes.utf8(TextFile.read(file.path())), Stored.class);
            return stored.format().equals(FORMAT) && stored.version() == VERSION ? stored.accounts() : List.of();
        } catch (DiskException | JsonException missingOrDamaged) {
            return List.of();
        }
    }

    /** It takes no lock against other processes: whichever bookmark stays was true, and only means more to read. */
    private synchronized void keep(Bookmark next) {
        List<Bookmark> all = Stream.concat(
                        stored().stream().filter(kept -> !kept.vote().equals(next.vote())), Stream.of(next))
                .toList();
        try {
            PrivateFile.createFolder(Objects.requireNonNull(file.path().getParent()));
            file.write(Json.write(new Stored(FORMAT, VERSION, all)).toStringUtf8());
            unsaved.remove(next.vote());
        } catch (DiskException unwritable) {
            unsaved.put(next.vote(), next);
        }
    }
}
