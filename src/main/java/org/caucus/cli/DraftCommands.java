package org.caucus.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.compose.Composer;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.Destination;
import org.caucus.wallet.compose.Drafts;
import org.caucus.wallet.compose.SavedDraft;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code draft …}. Only exporting needs the chain. */
@Command(
        name = "draft",
        description = "List, show, export and delete unfinished proposals. 'propose --draft' proposes one.")
record DraftCommands(Invocation invocation) {

    record DraftJson(
            String id,
            String title,
            String description,
            Instant savedAt,
            List<ActionJson> actions,
            @OmittedIfNull @Nullable Destination destination) {}

    record ActionJson(String kind, Map<String, String> inputs) {}

    static DraftJson json(SavedDraft draft) {
        Composition composition = draft.composition();
        return new DraftJson(
                draft.id(),
                composition.title(),
                composition.description(),
                draft.savedAt(),
                composition.actions().stream()
                        .map(action -> new ActionJson(action.kind(), action.texts()))
                        .toList(),
                composition.destination());
    }

    @Command(description = "List an account's drafts, the latest first.")
    void list(@Parameters(paramLabel = "ACCOUNT") String account) {
        List<SavedDraft> drafts = drafts().of(invocation.account(account));
        Printer print = invocation.print();
        print.result(
                drafts.stream().map(DraftCommands::json).toList(),
                () -> print.list(
                        drafts,
                        draft -> List.of(
                                draft.id(),
                                Durations.moment(draft.savedAt()),
                                Phrases.count(draft.composition().actions().size(), "action"),
                                draft.name()),
                        "There are no drafts. 'caucus propose --save-draft' keeps one."));
    }

    @Command(description = "Show what was typed in a draft.")
    void show(
            @Parameters(paramLabel = "ACCOUNT") String account,
            @Parameters(paramLabel = "DRAFT", description = "Its title or id.") String name) {
        SavedDraft draft = drafts().find(invocation.account(account), name);
        invocation.print().result(json(draft), () -> describe(draft));
    }

    @Command(description = "Write a finished draft to a proposal file, for another member to read or propose.")
    void export(
            @Parameters(paramLabel = "ACCOUNT") String account,
            @Parameters(paramLabel = "DRAFT", description = "Its title or id.") String name,
            @Parameters(paramLabel = "FILE") Path file) {
        Account found = invocation.account(account);
        Composer composer = invocation.session().composer();
        Composition composition = drafts().find(found, name).composition();
        ProposalFile content =
                ProposalFile.of(composer.draft(composition, composer.context(found, composition.controller())));
        invocation.confirmReplacing(file);
        content.write(file);
        invocation.print().result(Map.of("file", file.toString()), "The draft is in " + file + ".");
    }

    @Command(description = "Delete a draft.")
    void delete(
            @Parameters(paramLabel = "ACCOUNT") String account,
            @Parameters(paramLabel = "DRAFT", description = "Its title or id.") String name) {
        SavedDraft draft = drafts().find(invocation.account(account), name);
        invocation.confirm("Delete the draft \"" + draft.name() + "\"?");
        drafts().delete(draft.id());
        invocation.print().result(json(draft), "Deleted draft " + draft.id() + ".");
    }

    private Drafts drafts() {
        return invocation.session().composer().drafts();
    }

    private void describe(SavedDraft draft) {
        Printer print = invocation.print();
        print.say("Draft " + draft.id() + ": " + draft.name());
        draft.composition().description().lines().forEach(line -> print.say("  | " + line));
        draft.composition()
                .controller()
                .ifPresent(controller -> print.say("It runs on the interchain account of " + controller + "."));
        int number = 0;
        for (TypedAction action : draft.composition().actions()) {
            number++;
            print.say("\n" + number + ". "
                    + invocation.session().composer().catalogue().nameOf(action));
            List<List<String>> rows = new ArrayList<>();
            action.texts().forEach((input, text) -> {
                List<String> lines = text.lines().toList();
                IntStream.range(0, lines.size())
                        .forEach(index -> rows.add(List.of(index == 0 ? input : "", lines.get(index))));
            });
            print.table("   ", rows);
        }
    }
}
