package org.caucus.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.GasPrice;
import org.caucus.cosmos.HexAddress;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.Uint64;
import org.caucus.keys.KeyException;
import org.caucus.keys.KnownKeys;
import org.caucus.keys.Secret;
import org.caucus.keys.phrase.HdPath;
import org.caucus.keys.phrase.RecoveryPhrase;
import org.caucus.protocol.sdjwt.Credentials;
import org.caucus.rpc.SearchSyntax;
import org.caucus.wallet.network.RpcAddress;
import org.caucus.wallet.notary.NotaryText;
import org.caucus.wallet.words.Amounts;
import org.caucus.wallet.words.Durations;

/** What people type into a field. Each text goes to every parser, and what one takes must print and read back the same. */
final class TypedTarget implements Target {

    private static final Expected REFUSALS = new Expected(List.of(BadValueException.class, KeyException.class));
    private static final Amounts AMOUNTS = new Amounts(List.of(new Token("ucau", "CAU", 6)));

    private record Field<T>(String example, Function<String, T> parse, Optional<Function<T, String>> print) {

        static <T> Field<T> printed(String example, Function<String, T> parse, Function<T, String> print) {
            return new Field<>(example, parse, Optional.of(print));
        }

        static <T> Field<T> read(String example, Function<String, T> parse) {
            return new Field<>(example, parse, Optional.empty());
        }

        boolean takes(String text) {
            Optional<T> value = REFUSALS.attempt(() -> parse.apply(text));
            value.flatMap(taken -> print.map(printer -> printer.apply(taken)))
                    .ifPresent(printed -> assertThat(parse.apply(printed)).isEqualTo(value.get()));
            return value.isPresent();
        }
    }

    private static final List<Field<?>> FIELDS = List.of(
            Field.printed("1 200,50 CAU", AMOUNTS::parse, AMOUNTS::typed),
            Field.printed("5ucau,10ibc/27A6", Coins::parse, Coins::toString),
            Field.printed("0.025ucau", GasPrice::parse, GasPrice::toString),
            Field.printed("0.5", Decimal::parse, Decimal::toString),
            Field.printed("66.7%", Decimal::parsePercent, Decimal::percent),
            Field.printed("18446744073709551615", Uint64::parse, Uint64::toString),
            Field.printed(KnownKeys.ADDRESS, Address::typed, Address::toString),
            Field.printed("0x" + KnownKeys.HEX.substring(24), HexAddress::parse, HexAddress::checksummed),
            Field.printed(KnownKeys.HEX, TxHash::parse, TxHash::toString),
            Field.printed("m/44'/118'/0'/0/7", HdPath::parse, HdPath::toString),
            Field.printed("http://127.0.0.1:26657/rpc?key=1", RpcAddress::parse, Object::toString),
            Field.read("1d 12 hours", Durations::parseSpan),
            Field.read("100 blocks", Durations::parseSpan),
            Field.read(KnownKeys.PHRASE, text -> RecoveryPhrase.parse(Secret.of(text))),
            Field.read("tx.height>=5 AND a.b='c' AND d.e EXISTS", SearchSyntax::parse),
            Field.read("country = DE\nage = 30\nadult = true", NotaryText::claims),
            Field.read("age > 17", NotaryText::requirement),
            Field.read("i = " + Credentials.KEY, NotaryText::issuer),
            Field.read("1, 2, 3", NotaryText::numbers));

    @Override
    public List<ByteString> seeds() {
        return FIELDS.stream().map(field -> Bytes.utf8(field.example())).toList();
    }

    @Override
    public boolean check(ByteString document) {
        return FIELDS.stream()
                        .filter(field -> field.takes(document.toStringUtf8()))
                        .count()
                > 0;
    }
}
