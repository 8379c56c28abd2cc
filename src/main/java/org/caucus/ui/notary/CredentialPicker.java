package org.caucus.ui.notary;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.notary.Claim;
import org.caucus.wallet.notary.Credential;
import org.caucus.wallet.notary.Disclosing;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** A credential from a file, and the choice of its claims. None is disclosed unless it is required or ticked. */
final class CredentialPicker {

    /**
     * One claim.
     *
     * @param fixed why it cannot be withheld, or empty
     */
    record Row(String name, String words, String fixed, BooleanProperty disclosed) {}

    final String role;
    final BooleanProperty needed = new SimpleBooleanProperty();
    final ObjectProperty<Optional<Credential>> credential = new SimpleObjectProperty<>(Optional.empty());
    final ObservableList<Row> rows = FXCollections.observableArrayList();

    /** What the route requires and the credential lacks, or empty. */
    final StringProperty lacking = new SimpleStringProperty("");

    final Activity activity;

    private final Workspace workspace;
    private Set<String> required = Set.of();
    private Optional<Path> source = Optional.empty();

    CredentialPicker(Workspace workspace, String role) {
        this.workspace = workspace;
        this.role = role;
        this.activity = workspace.newActivity();
        credential.addListener((unused, old, chosen) -> list());
    }

    /** A route always requires some claim, so with none there is no route. */
    void require(Set<String> claims) {
        required = claims;
        needed.set(!claims.isEmpty());
        list();
    }

    void choose() {
        workspace
                .dialogs()
                .chooseFileToOpen("Choose the " + role + "'s credential")
                .ifPresent(this::open);
    }

    void open(Path file) {
        source = Optional.of(file);
        credential.set(Optional.empty());
        activity.read("Reading…", () -> Credential.read(file), this::take);
    }

    /** The file that was opened last. */
    Optional<Path> source() {
        return source;
    }

    void take(Credential chosen) {
        activity.clear();
        credential.set(Optional.of(chosen));
    }

    boolean validate() {
        boolean missing = needed.get() && credential.get().isEmpty();
        if (missing && activity.failure().get().isEmpty()) {
            activity.fail(new Refusal("Choose a credential."));
        }
        return !missing;
    }

    Optional<Disclosing> disclosing() {
        Set<String> ticked = rows.stream()
                .filter(row -> row.disclosed().get())
                .map(Row::name)
                .collect(Collectors.toSet());
        return credential.get().filter(unused -> needed.get()).map(chosen -> new Disclosing(chosen, ticked));
    }

    private void list() {
        rows.setAll(credential.get().stream()
                .flatMap(chosen -> chosen.claims().stream().map(claim -> rowOf(chosen, claim)))
                .sorted(Comparator.comparing(row -> row.fixed().isEmpty()))
                .toList());
        List<String> absent = required.stream()
                .filter(name -> !name.equals("iss")
                        && rows.stream().noneMatch(row -> row.name().equals(name)))
                .map(SafeText::line)
                .sorted()
                .toList();
        lacking.set(
                credential.get().isEmpty() || absent.isEmpty()
                        ? ""
                        : "The route requires " + Phrases.list(absent) + ", which this credential lacks.");
    }

    private Row rowOf(Credential chosen, Claim claim) {
        String otherwise = chosen.canWithhold(claim) ? "" : "always shown";
        String fixed = required.contains(claim.name()) ? "required" : otherwise;
        return new Row(claim.name(), claim.words(), fixed, new SimpleBooleanProperty(!fixed.isEmpty()));
    }
}
