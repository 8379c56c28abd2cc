package org.caucus.ui.keys;

import java.security.SecureRandom;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.keys.NewKey;
import org.caucus.keys.Secret;
import org.caucus.keys.phrase.BackupCheck;
import org.caucus.keys.phrase.HdPath;
import org.caucus.keys.phrase.RecoveryPhrase;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;

/** Creating a key: a name, a phrase to write down, and a check that it was. */
public final class NewKeyViewModel extends Screen {

    enum Step {
        NAME,
        PHRASE,
        CHECK
    }

    record Question(int position, Field<String> answer) {}

    final KeySaver saver;
    final ObjectProperty<Step> step = new SimpleObjectProperty<>(Step.NAME);
    final ObservableList<String> words = FXCollections.observableArrayList();
    final ObservableList<Question> questions = FXCollections.observableArrayList();

    private record Generated(RecoveryPhrase phrase, NewKey key) {}

    private final SecureRandom random = new SecureRandom();
    private Optional<Generated> generated = Optional.empty();

    public NewKeyViewModel(Workspace workspace) {
        super(workspace);
        this.saver = new KeySaver(workspace, activity());
    }

    @Override
    public void show() {
        saver.load();
    }

    @Override
    public void hide() {
        super.hide();
        if (!activity().isWriting()) {
            generated.ifPresent(made -> made.key().close());
        }
        saver.password.reset();
        words.clear();
    }

    @Override
    public boolean holdsInput() {
        return generated.isPresent();
    }

    void next() {
        switch (step.get()) {
            case NAME -> showPhrase();
            case PHRASE -> ask(new BackupCheck(generated.orElseThrow().phrase(), random));
            case CHECK -> {
                if (Field.allValid(questions.stream().map(Question::answer).toArray(Field<?>[]::new))) {
                    saver.save(generated.orElseThrow()::key);
                }
            }
        }
    }

    void back() {
        activity().clear();
        switch (step.get()) {
            case NAME -> workspace.navigator().go(Route.Fixed.HOME);
            case PHRASE -> step.set(Step.NAME);
            case CHECK -> step.set(Step.PHRASE);
        }
    }

    /** Going back and forth keeps the phrase, which the user may have written down already. */
    private void showPhrase() {
        if (!saver.validate()) {
            return;
        }
        String name = saver.name.get();
        Optional<Generated> earlier = generated;
        activity()
                .read(
                        "Creating the key…",
                        () -> {
                            workspace.keyring().checkName(name);
                            return earlier.orElseGet(this::generate);
                        },
                        made -> {
                            generated = Optional.of(made);
                            update(words, made.phrase().words());
                            step.set(Step.PHRASE);
                        });
    }

    private Generated generate() {
        RecoveryPhrase phrase = RecoveryPhrase.generate(random);
        return new Generated(
                phrase, phrase.derive(HdPath.usualFor(workspace.network().keyStyle()), Secret.of("")));
    }

    private void ask(BackupCheck check) {
        questions.setAll(check.positions().stream()
                .map(position -> new Question(position, Field.checked(answer -> check.verify(position, answer))))
                .toList());
        step.set(Step.CHECK);
    }
}
