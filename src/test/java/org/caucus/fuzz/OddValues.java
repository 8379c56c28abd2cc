package org.caucus.fuzz;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;

/** Values at the edges of what a field may hold, and just beyond. */
final class OddValues {

    private static final Pattern NUMBER = Pattern.compile("-?[0-9][0-9.]*");
    private static final Pattern TIME = Pattern.compile("[0-9]{4}-.*Z");
    private static final Pattern ADDRESS = Pattern.compile("([a-z]{1,16})1[a-z0-9]{38,58}");

    private static final List<ByteString> NUMBERS = words("""
            0 1 2 3 -1 00 +1 0.5 1.5 1,500 1e9 1e999999999 1e-999999999 127 255 65536 2147483647 2147483648 -2147483648
            4294967296 253402300800 31556889864403199 9223372036854775807 9223372036854775808 -9223372036854775808
            18446744073709551615 18446744073709551616 340282366920938463463374607431768211455
            115792089237316195423570985008687907853269984665640564039457584007913129639935""");

    private static final List<ByteString> TIMES = words("""
            0001-01-01T00:00:00Z 1970-01-01T00:00:00Z 2554-07-21T23:34:33Z 9999-12-31T23:59:59Z
            +999999999-12-31T23:59:59Z -999999999-01-01T00:00:00Z +1000000000-12-31T23:59:59Z""");

    private static final List<ByteString> TEXTS = Stream.concat(
                    Stream.of("", " ", "\n", "\0", "\u202e\u001b[2J", "\u0130", "\u0663", "\ud83d\ude00")
                            .map(Bytes::utf8),
                    words("null true false {} [] [null] [[]] \"\" \"\\ud800\" \" ' = . - / 1 %s%n $1 \\").stream())
            .toList();

    static final List<ByteString> ALL =
            Stream.of(NUMBERS, TIMES, TEXTS).flatMap(List::stream).toList();

    private OddValues() {}

    /** Those that could pass for the same kind of value. */
    static List<ByteString> like(ByteString value) {
        String text = value.toStringUtf8();
        Matcher address = ADDRESS.matcher(text);
        if (address.matches()) {
            ByteString zeros = ByteString.copyFrom(new byte[32]);
            return words(String.join(
                    " ",
                    text.toUpperCase(Locale.ROOT),
                    Address.of(address.group(1), zeros).toString(),
                    Address.of(address.group(1), zeros.substring(12)).toString(),
                    Address.of("other", zeros).toString()));
        }
        if (NUMBER.matcher(text).matches()) {
            return NUMBERS;
        }
        return TIME.matcher(text).matches() ? TIMES : TEXTS;
    }

    private static List<ByteString> words(String text) {
        return Stream.of(text.split("\\s")).map(Bytes::utf8).toList();
    }
}
