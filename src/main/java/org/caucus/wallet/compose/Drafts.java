package org.caucus.wallet.compose;

import java.nio.file.Path;
import java.time.Clock;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.home.Document;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Phrases;

/** The unfinished proposals on one network. They are kept as typed, whether or not they make sense. */
public final class Drafts {

    /** Half of what can be read back, so that one huge paste cannot make every draft unreadable. */
    private static final int MAX_BYTES = 8 * 1024 * 1024;

    private record Content(List<SavedDraft> drafts) {}

    private final Document<Content> document;
    private final Clock clock;

    public Drafts(Path file, Clock clock) {
        this.document = new Document<>(file, "caucus-drafts", Content.class, new Content(List.of()));
        this.clock = clock;
    }

    public static String newId() {
        return HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
    }

    /** The one that was saved last comes first. */
    public List<SavedDraft> of(Account account) {
        return document.read().drafts().stream()
                .filter(draft -> draft.account().equals(account.wallet()))
                .toList();
    }

    public SavedDraft find(Account account, String titleOrId) {
        String wanted = titleOrId.strip();
        List<SavedDraft> all = of(account);
        return all.stream()
                .filter(draft -> draft.id().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseGet(() -> titled(wanted, all, account));
    }

    /** Adds the draft, or replaces the one with this id. */
    public SavedDraft save(String id, Account account, Composition composition) {
        SavedDraft saved = new SavedDraft(id, account.wallet(), clock.instant(), composition);
        document.update(content -> {
            Content changed = new Content(
                    Stream.concat(Stream.of(saved), without(id, content)).toList());
            if (Json.write(changed).size() > MAX_BYTES) {
                throw new Refusal("The drafts would take more than 8 MiB. Shorten this one, or delete others.");
            }
            return changed;
        });
        return saved;
    }

    public void delete(String id) {
        document.update(content -> new Content(without(id, content).toList()));
    }

    private static Stream<SavedDraft> without(String id, Content content) {
        return content.drafts().stream().filter(draft -> !draft.id().equals(id));
    }

    private static SavedDraft titled(String title, List<SavedDraft> all, Account account) {
        List<SavedDraft> found = all.stream()
                .filter(draft -> draft.composition().title().strip().equalsIgnoreCase(title))
                .toList();
        if (found.isEmpty()) {
            throw new Refusal(account.name() + " has no draft with this title or id.");
        }
        if (found.size() > 1) {
            throw new Refusal("Several drafts have this title. Give an id instead: they are "
                    + Phrases.list(found.stream().map(SavedDraft::id).toList()) + ".");
        }
        return found.get(0);
    }
}
