package org.caucus.ui.constitution;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Settings;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Screen;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.review.Note;

/** Members, threshold and options together, with what they mean said as they are typed. */
public final class ConstitutionViewModel {

    private final MembersViewModel members;
    private final ThresholdViewModel threshold = new ThresholdViewModel();
    private final OptionsViewModel options;
    private final ObservableList<Note> meaning = FXCollections.observableArrayList();
    private final AddressBook book;
    private Optional<List<Member>> fixedMembers = Optional.empty();

    public ConstitutionViewModel(Network network, AddressBook book) {
        this.book = book;
        this.members = new MembersViewModel(book);
        this.options = new OptionsViewModel(network, book);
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

    /** The threshold in a sentence and any warning about it, or else why it cannot work. */
    public ObservableList<Note> meaning() {
        return meaning;
    }

    public void setMembers(List<Member> current) {
        members.set(current);
    }

    /** While the rows are hidden these members count instead, so that no edit is proposed unseen and none is lost. */
    public void fixMembers(Optional<List<Member>> fixed) {
        fixedMembers = fixed;
        explain();
    }

    public void set(Constitution current) {
        members.set(current.members());
        threshold.set(current.settings().threshold());
        options.set(current.settings());
    }

    /** Whether the members and the threshold can work. It shows the errors of their inputs. */
    public boolean validateVoting() {
        boolean membersAreFine = fixedMembers.isPresent() || members.validate();
        return threshold.validate()
                && membersAreFine
                && voting().flatMap(Constitution::fault).isEmpty();
    }

    public boolean validateOptions() {
        return options.validate();
    }

    /** The whole of a valid form. */
    public Constitution constitution() {
        return new Constitution(
                chosenMembers().orElseThrow(),
                options.settings(threshold.threshold().orElseThrow()));
    }

    /** The members and the threshold of a valid form, with the other settings as given. */
    public Constitution constitution(Settings others) {
        return new Constitution(
                chosenMembers().orElseThrow(),
                others.withThreshold(threshold.threshold().orElseThrow()));
    }

    private Optional<List<Member>> chosenMembers() {
        return fixedMembers.or(members::members);
    }

    private Optional<Constitution> voting() {
        return chosenMembers()
                .flatMap(listed -> threshold
                        .threshold()
                        .map(rule -> new Constitution(listed, Settings.plain(rule, AccountPlan.USUAL_VOTING_PERIOD))));
    }

    private void explain() {
        Screen.update(meaning, voting().map(this::notesOn).orElse(List.of()));
    }

    private List<Note> notesOn(Constitution constitution) {
        return constitution
                .fault()
                .map(fault -> List.of(Note.warning(fault)))
                .orElseGet(() -> Stream.concat(
                                Stream.of(Note.info(constitution.explanation())),
                                constitution.soleDeciderWarning(book.labels().get()).stream())
                        .toList());
    }
}
