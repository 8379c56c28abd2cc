package org.caucus.ui.constitution;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.protocol.vote.Settings;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;

/** Members, threshold and options together, with what they mean said as they are typed. */
public final class ConstitutionViewModel {

    private final MembersViewModel members;
    private final ThresholdViewModel threshold = new ThresholdViewModel();
    private final OptionsViewModel options;
    private final ObservableList<Note> meaning = FXCollections.observableArrayList();
    private final AddressBook book;

    public ConstitutionViewModel(Workspace workspace, AddressBook book) {
        this.book = book;
        this.members = new MembersViewModel(workspace, book);
        this.options = new OptionsViewModel(workspace.network(), book);
        Stream.concat(Stream.of(members.edits(), book.labels()), threshold.inputs())
                .forEach(input -> input.addListener((unused, old, edited) -> explain()));
        explain();
    }

    public MembersViewModel members() {
        return members;
    }

    public ThresholdViewModel threshold() {
        return threshold;
    }

    public OptionsViewModel options() {
        return options;
    }

    public ObservableList<Note> meaning() {
        return meaning;
    }

    /** Whether the members and the threshold can work. It shows the errors of their inputs. */
    public boolean validateVoting() {
        boolean membersAreFine = members.validate();
        return threshold.validate()
                && membersAreFine
                && voting().flatMap(Constitution::fault).isEmpty();
    }

    public boolean validateOptions() {
        return options.validate();
    }

    /** The whole of a valid form. */
    public Constitution constitution() {
        return new Constitution(members.members().orElseThrow(), settings());
    }

    /** The settings of a form whose threshold and options are valid, whatever its members. */
    public Settings settings() {
        return options.settings(threshold.threshold().orElseThrow());
    }

    private Optional<Constitution> voting() {
        return members.members()
                .flatMap(listed -> threshold
                        .threshold()
                        .map(rule -> new Constitution(listed, Settings.plain(rule, AccountPlan.USUAL_VOTING_PERIOD))));
    }

    private void explain() {
        Screen.update(
                meaning,
                voting().map(voting -> notesOn(voting, book.labels().get())).orElse(List.of()));
    }

    /** The threshold in a sentence and any warning about it, or else why it cannot work. */
    public static List<Note> notesOn(Constitution constitution, Labels labels) {
        return constitution
                .fault()
                .map(fault -> List.of(Note.warning(fault)))
                .orElseGet(() -> Stream.concat(
                                Stream.of(Note.info(constitution.explanation())),
                                constitution.soleDeciderWarning(labels).stream())
                        .toList());
    }
}
