package org.caucus.wallet.csv;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.membership.Member;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.words.Amounts;

/** Reads members: an address in each row, and a weight unless all have one vote. */
public final class MemberSheet {

    private MemberSheet() {}

    /**
     * All members, in the file's order.
     *
     * @throws Refusal listing every bad row by its line
     */
    public static List<Member> read(Path file, Network network) {
        Sheet sheet = Sheet.read(file, network);
        Optional<NumberColumn> weights = NumberColumn.find(sheet, Heading.WEIGHT);
        if (weights.isEmpty() && sheet.fullest(NumberColumn::resemblesNumber).isPresent()) {
            throw sheet.missing(Heading.WEIGHT);
        }
        Map<Address, Long> lines = new HashMap<>();
        Function<Row, Uint64> weight =
                row -> weights.map(column -> weight(column.cell(row))).orElse(Uint64.ONE);
        return sheet.readAll(
                row -> new Member(once(sheet.address(row), row, lines), weight.apply(row)),
                (total, members) -> checkTotal(weight.apply(total), members));
    }

    private static Address once(Address address, Row row, Map<Address, Long> lines) {
        Long earlier = lines.putIfAbsent(address, row.line());
        if (earlier != null) {
            throw new BadValueException("The address is also on line " + earlier + ". Keep one of the two.");
        }
        return address;
    }

    private static void checkTotal(Uint64 stated, List<Member> members) {
        BigInteger sum =
                members.stream().map(member -> member.weight().toBigInteger()).reduce(BigInteger.ZERO, BigInteger::add);
        if (!sum.equals(stated.toBigInteger())) {
            throw Sheet.wrongTotal(stated, sum);
        }
    }

    /** A sheet may show 2 as 2.00. It never shows three zeros but for thousands, or where nobody can tell. */
    private static Uint64 weight(String cell) {
        Amounts.refuseExponent(cell);
        if (cell.matches("[1-9][0-9]{0,2}[.,][0-9]{3}")) {
            throw new BadValueException(cell + " is ambiguous. Write the weight with digits only.");
        }
        String digits = cell.matches("[0-9]{1,3}([\\h'’,][0-9]{3})+")
                ? cell.replaceAll("[^0-9]", "")
                : cell.replaceFirst("[.,]0+$", "");
        if (!digits.matches("[0-9]+")) {
            throw new BadValueException("The weight is not a whole number such as 1.");
        }
        return Uint64.parse(digits);
    }
}
