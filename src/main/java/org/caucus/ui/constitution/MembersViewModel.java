package org.caucus.ui.constitution;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.membership.Member;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;

/** Rows of addresses and weights. A row without an address is passed over. */
public final class MembersViewModel {

    public record Row(Field<Address> address, Field<Uint64> weight) {

        boolean isBlank() {
            return address.isBlank();
        }
    }

    final AddressBook book;
    final ObservableList<Row> rows = FXCollections.observableArrayList();

    private final IntegerProperty edits = new SimpleIntegerProperty();

    MembersViewModel(AddressBook book) {
        this.book = book;
    }

    public List<Row> rows() {
        return rows;
    }

    /** How many rows have an address. */
    public long count() {
        return filled().count();
    }

    public void addRow() {
        addRow("", Uint64.ONE);
    }

    public void remove(Row row) {
        rows.remove(row);
        edited();
    }

    void set(List<Member> members) {
        rows.clear();
        members.forEach(member -> addRow(member.addr().toString(), member.weight()));
    }

    ObservableValue<?> edits() {
        return edits;
    }

    boolean validate() {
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

    private void addRow(String address, Uint64 weight) {
        Row row = new Row(book.field(address), new Field<>(weight.toString(), ThresholdViewModel::votes));
        Stream.of(row.address().text(), row.weight().text())
                .forEach(text -> text.addListener((unused, old, typed) -> edited()));
        rows.add(row);
        edited();
    }

    private Stream<Row> filled() {
        return rows.stream().filter(row -> !row.isBlank());
    }

    private void edited() {
        edits.set(edits.get() + 1);
    }
}
