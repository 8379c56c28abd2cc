package org.caucus.ui.constitution;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.membership.Member;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.actions.ChangeMembers;
import org.caucus.wallet.csv.MemberSheet;

/** Rows of addresses and weights. A row without an address is passed over. */
public final class MembersViewModel {

    public record Row(Field<Address> address, Field<Uint64> weight) {

        boolean isBlank() {
            return address.isBlank();
        }

        ChangeMembers.Row typed() {
            return new ChangeMembers.Row(address.text().get(), weight.text().get());
        }
    }

    final AddressBook book;
    final Activity importing;
    final ObservableList<Row> rows = FXCollections.observableArrayList();

    private final IntegerProperty edits = new SimpleIntegerProperty();

    private final Workspace workspace;

    /** Rows that the user did not type, and that a file replaces unless they have been edited. */
    private List<ChangeMembers.Row> suggested = List.of();

    public MembersViewModel(Workspace workspace, AddressBook book) {
        this.workspace = workspace;
        this.book = book;
        this.importing = workspace.newActivity();
    }

    public List<Row> rows() {
        return rows;
    }

    /** How many rows have an address. */
    public long count() {
        return filled().count();
    }

    public void addRow() {
        rows.add(row("", "1"));
    }

    public void remove(Row row) {
        rows.remove(row);
        edited();
    }

    /** Adds a file's members, or gives them its weights. Nobody who was listed on purpose is removed. */
    public void importCsv() {
        workspace
                .dialogs()
                .chooseFileToOpen("Choose a CSV file of members")
                .ifPresent(file -> importing.read(
                        "Reading " + file.getFileName() + "…",
                        () -> MemberSheet.read(file, workspace.network()),
                        this::include));
    }

    /** Starts with one member, as a guess. */
    public void suggest(Address member) {
        suggested = List.of(new ChangeMembers.Row(member.toString(), "1"));
        retype(suggested);
    }

    public List<ChangeMembers.Row> typed() {
        return filled().map(Row::typed).toList();
    }

    public void retype(List<ChangeMembers.Row> typed) {
        rows.setAll(typed.stream().map(row -> row(row.who(), row.weight())).toList());
        edited();
    }

    public ObservableValue<?> edits() {
        return edits;
    }

    public boolean validate() {
        return Field.allValid(
                filled().flatMap(row -> Stream.of(row.address(), row.weight())).toArray(Field<?>[]::new));
    }

    /** Nothing while a row is wrong. */
    Optional<List<Member>> members() {
        if (filled().anyMatch(row ->
                row.address().value().isEmpty() || row.weight().value().isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(
                filled().map(row -> new Member(row.address().get(), row.weight().get()))
                        .toList());
    }

    private void include(List<Member> imported) {
        Set<Address> listed = imported.stream().map(Member::addr).collect(Collectors.toSet());
        Stream<ChangeMembers.Row> others = typed().equals(suggested)
                ? Stream.empty()
                : filled().filter(row ->
                                row.address().value().filter(listed::contains).isEmpty())
                        .map(Row::typed);
        retype(Stream.concat(others, imported.stream().map(ChangeMembers.Row::of))
                .toList());
    }

    private Row row(String address, String weight) {
        Row row = new Row(book.field(address), new Field<>(weight, ThresholdViewModel::votes));
        Stream.of(row.address().text(), row.weight().text())
                .forEach(text -> text.addListener((unused, old, typed) -> edited()));
        return row;
    }

    private Stream<Row> filled() {
        return rows.stream().filter(row -> !row.isBlank());
    }

    private void edited() {
        edits.set(edits.get() + 1);
    }
}
