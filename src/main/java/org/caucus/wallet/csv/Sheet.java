package org.caucus.wallet.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;
import org.jspecify.annotations.Nullable;

/** A table with a column of addresses: what stands above it, its header if it has one, and its rows. */
final class Sheet {

    private static final Pattern LONGER_THAN_A_WORD = Pattern.compile("\\p{Alnum}{25}");
    private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum|summe|gesamt):?");

    private final Path file;
    private final Network network;
    private final Grid grid;
    private final List<Row> titles;
    private final @Nullable Row header;
    private final List<Row> body;
    private final int addressColumn;

    private Sheet(Path file, Network network, Grid grid) {
        this.file = file;
        this.network = network;
        this.grid = grid;
        List<Row> rows = grid.rows();
        List<Row> top = rows.stream().takeWhile(row -> !mentionsAddress(row)).toList();
        header = top.stream()
                .filter(Sheet::couldBeHeader)
                .max(Comparator.comparingLong(Sheet::headings))
                .orElse(null);
        titles = header == null
                ? top.stream()
                        .takeWhile(row -> couldBeTitle(row, rows.get(rows.size() - 1)))
                        .toList()
                : rows.subList(0, rows.indexOf(header));
        body = rows.subList(titles.size() + (header == null ? 0 : 1), rows.size());
        if (body.isEmpty()) {
            throw refusal(grid.stop().map(Grid.Stop::fault).orElse("It has no row with an address."));
        }
        addressColumn = findAddresses();
    }

    static Sheet read(Path file, Network network) {
        return new Sheet(file, network, Grid.read(file));
    }

    private boolean mentionsAddress(Row row) {
        // Java takes minutes to put a long cell of İ into lower case.
        String start = network.prefix() + "1";
        return row.cells().stream()
                .anyMatch(cell -> Row.mentionsAddress(cell)
                        || LONGER_THAN_A_WORD.matcher(cell).find()
                        || cell.regionMatches(true, 0, start, 0, start.length()));
    }

    private boolean resemblesAddress(String cell) {
        return Row.resemblesAddress(cell) || (network.keyStyle().isEthereum() && Row.resemblesHex(cell));
    }

    private static boolean couldBeHeader(Row row) {
        if (row.filled().size() == 1) {
            return Heading.words(row.filled().get(0)).stream().allMatch(Heading.ADDRESS::isNamed) && headings(row) > 0;
        }
        return headings(row) > (row.cells().stream().anyMatch(NumberColumn::resemblesNumber) ? 1 : 0);
    }

    private static long headings(Row row) {
        return row.cells().stream()
                .filter(cell -> Stream.of(Heading.values()).anyMatch(heading -> heading.heads(cell)))
                .count();
    }

    /** With no header below it, a line that has the shape of the rows could be one whose address is wrong. */
    private static boolean couldBeTitle(Row row, Row last) {
        String text = row.filled().get(0);
        return row.filled().size() == 1
                && !NumberColumn.resemblesNumber(text)
                && (last.filled().size() > 1 || text.contains(" "));
    }

    private int findAddresses() {
        if (header == null) {
            return fullest(this::resemblesAddress).orElse(0);
        }
        // Under "Recipient, Address" the first holds names.
        List<Integer> named = headed(Heading.ADDRESS);
        List<Integer> filled = named.stream()
                .filter(column -> count(column, this::resemblesAddress) > 0)
                .toList();
        return single(filled.isEmpty() ? named : filled, Heading.ADDRESS).orElseThrow(() -> missing(Heading.ADDRESS));
    }

    Optional<Row> header() {
        return Optional.ofNullable(header);
    }

    List<Row> titles() {
        return titles;
    }

    Grid grid() {
        return grid;
    }

    /** Every column but that of the addresses. */
    List<Integer> otherColumns() {
        return IntStream.range(0, width())
                .filter(column -> column != addressColumn)
                .boxed()
                .toList();
    }

    /** The column that the header gives this purpose. */
    Optional<Integer> column(Heading heading) {
        return single(
                headed(heading).stream()
                        .filter(column -> column != addressColumn)
                        .toList(),
                heading);
    }

    /** The column with most cells of a kind. */
    Optional<Integer> fullest(Predicate<String> kind) {
        return IntStream.range(0, width())
                .boxed()
                .filter(column -> count(column, kind) > 0)
                .max(Comparator.comparingLong(column -> count(column, kind)));
    }

    private int width() {
        return body.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    long count(int column, Predicate<String> kind) {
        return cells(column).filter(kind).count();
    }

    Stream<String> cells(int column) {
        return body.stream().map(row -> row.cell(column));
    }

    private List<Integer> headed(Heading heading) {
        List<String> cells = header == null ? List.of() : header.cells();
        return IntStream.range(0, cells.size())
                .filter(column -> heading.heads(cells.get(column)))
                .boxed()
                .toList();
    }

    Optional<Integer> single(List<Integer> columns, Heading heading) {
        if (columns.size() > 1) {
            throw headerRefusal(
                    "Columns %1$s could each be the %2$s%3$s. Head one of them %2$s, and remove or rename the rest."
                            .formatted(
                                    Phrases.list(columns.stream()
                                            .map(column -> Integer.toString(column + 1))
                                            .toList()),
                                    Phrases.lower(heading),
                                    header().map(row -> ": " + quoted(row, columns))
                                            .orElse("")));
        }
        return columns.stream().findFirst();
    }

    private static String quoted(Row row, List<Integer> columns) {
        return Phrases.list(columns.stream()
                .map(column -> '"' + SafeText.line(Phrases.clipped(row.cell(column))) + '"')
                .toList());
    }

    Address address(Row row) {
        return network.address(row.cell(addressColumn));
    }

    /** Reads every row, or refuses the file with all that the reading threw. */
    <T> List<T> readAll(Function<Row, T> reading) {
        return read(body, reading);
    }

    /** The same for a sheet whose last row may be a total. That is checked against the others, never just passed over. */
    <T> List<T> readAll(Function<Row, T> reading, BiConsumer<Row, List<T>> checkTotal) {
        Row last = body.get(body.size() - 1);
        boolean totalled = body.size() > 1 && isTotal(last);
        List<T> values = read(body.subList(0, body.size() - (totalled ? 1 : 0)), row -> {
            if (isTotal(row)) {
                throw new BadValueException("A total can only be the last row. Remove this one.");
            }
            return reading.apply(row);
        });
        read(totalled ? List.of(last) : List.of(), row -> {
            checkTotal.accept(row, values);
            return row;
        });
        return values;
    }

    private boolean isTotal(Row row) {
        String address = row.cell(addressColumn);
        return TOTAL.matcher(address).matches()
                || (address.isEmpty() && row.cells().stream().anyMatch(TOTAL.asMatchPredicate()));
    }

    static BadValueException wrongTotal(Object stated, Object sum) {
        return new BadValueException(
                "The total is %s, but the rows add up to %s. Correct it or remove it.".formatted(stated, sum));
    }

    private <T> List<T> read(List<Row> rows, Function<Row, T> reading) {
        List<T> values = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (Row row : rows) {
            try {
                checkShape(row);
                values.add(reading.apply(row));
            } catch (BadValueException e) {
                faults.add("Line " + row.line() + ": " + e.getMessage());
            }
        }
        grid.stop().ifPresent(stop -> faults.add(stop.fault()));
        if (!faults.isEmpty()) {
            throw refusal(String.join("\n", faults));
        }
        return List.copyOf(values);
    }

    private void checkShape(Row row) {
        if (row.cells().stream().flatMap(cell -> cell.lines().skip(1)).anyMatch(Row::mentionsAddress)) {
            throw new BadValueException(
                    "A quoted cell runs on into a line with an address. Check the quotation marks.");
        }
        if (header != null && row.cells().stream().skip(header.cells().size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new BadValueException("The row has more cells than the header."
                    + (grid.separator() == ',' ? " Put quotation marks around a cell that has a comma in it." : ""));
        }
        if (header == null
                && row.cells().stream().filter(this::resemblesAddress).count() > 1) {
            throw new BadValueException("The row has several addresses. Add a header that calls one column address.");
        }
        if (header == null && row.equals(body.get(0)) && !mentionsAddress(row)) {
            throw new BadValueException("The row has no address. If it is a header, call one column address.");
        }
    }

    Refusal missing(Heading heading) {
        return headerRefusal("No column is headed %s.".formatted(Phrases.lower(heading)));
    }

    Refusal headerRefusal(String fault) {
        return refusal("Line " + (header == null ? body.get(0) : header).line() + ": " + fault);
    }

    private Refusal refusal(String faults) {
        return new Refusal("Nothing was taken from " + file + ".\n" + faults);
    }
}
