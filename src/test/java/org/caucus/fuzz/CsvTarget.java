package org.caucus.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.HexAddress;
import org.caucus.cosmos.KeyStyle;
import org.caucus.cosmos.Token;
import org.caucus.engine.Person;
import org.caucus.protocol.membership.Member;
import org.caucus.wallet.csv.LabelSheet;
import org.caucus.wallet.csv.MemberSheet;
import org.caucus.wallet.csv.Payment;
import org.caucus.wallet.csv.PaymentSheet;
import org.caucus.wallet.network.Network;

/** Sheets of payments, members and labels. What is taken must mean the same when it is written out plainly. */
final class CsvTarget implements Target {

    private static final Network NETWORK = Network.ofFile(
            "test-1", "caucus", List.of(new Token("ucau", "CAU", 6), new Token("ibc/27A6", "ATOM", 6)), Map.of());

    private final Path file;

    CsvTarget(Path folder) {
        this.file = folder.resolve("sheet.csv");
    }

    @Override
    public List<ByteString> seeds() {
        String hex = HexAddress.checksummed(Person.CAROL.address().bytes());
        List<String> sheets = Stream.of(
                        "address,amount,token\n%1$s,1.5,CAU\n%2$s,\"1,200.25\",ATOM\n%2$s,7,ucau\n",
                        "sep=;\nPayroll for May\nEmpfänger;Betrag (CAU);Notiz\n%1$s;1.200,50;Miete\n%2$s;3;\nSumme;1.203,50\n",
                        "%1$s\t12.5 CAU\n%2$s\tATOM 3\n",
                        "#,Name,Wallet address,Token amount,Price USD,Currency\n1,Ann,%1$s,5,0.25,CAU\n",
                        "member,weight\n%1$s,2\n%2$s,1 000\ntotal,1002\n",
                        "%1$s\n%2$s\n",
                        "label|address\n'=Ann|%1$s\n\"Bob \"\"B\"\"\"|%2$s\n",
                        "to,amount\n%3$s,5CAU\n")
                .map(sheet -> sheet.formatted(Person.ALICE, Person.BOB, hex))
                .toList();
        Stream<ByteString> savedOnWindows = Stream.of(
                ByteString.copyFrom(sheets.get(0).replace("\n", "\r\n"), StandardCharsets.UTF_16),
                ByteString.copyFrom(sheets.get(1), StandardCharsets.ISO_8859_1));
        return Stream.concat(sheets.stream().map(Bytes::utf8), savedOnWindows).toList();
    }

    @Override
    public boolean check(ByteString document) {
        Network network = document.size() % 2 == 0 ? NETWORK : NETWORK.withKeys(KeyStyle.ETHERMINT);
        Fixtures.write(file, document);
        Optional<List<Payment>> payments =
                Expected.REFUSAL.attempt(() -> PaymentSheet.read(file, network).payments());
        Optional<List<Member>> members = Expected.REFUSAL.attempt(() -> MemberSheet.read(file, network));
        boolean labelled = Expected.REFUSAL.passes(() -> LabelSheet.read(file, network, (address, label) -> label));

        payments.ifPresent(taken -> {
            write("address,amount,token", taken.stream().map(CsvTarget::row));
            assertThat(PaymentSheet.read(file, network).payments()).isNotEmpty().isEqualTo(taken);
        });
        members.ifPresent(taken -> {
            write("address,weight", taken.stream().map(member -> member.addr() + "," + member.weight()));
            assertThat(MemberSheet.read(file, network)).isNotEmpty().isEqualTo(taken);
        });
        return payments.isPresent() || members.isPresent() || labelled;
    }

    private static String row(Payment payment) {
        return payment.recipient() + "," + payment.amount().amount() + ","
                + payment.amount().denom();
    }

    private void write(String header, Stream<String> rows) {
        Fixtures.write(file, Bytes.utf8(rows.collect(Collectors.joining("\n", header + "\n", "\n"))));
    }
}
