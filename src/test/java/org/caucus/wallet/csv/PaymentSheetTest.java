package org.caucus.wallet.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.caucus.cosmos.Coin;
import org.caucus.wallet.problem.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaymentSheetTest {
    private static final List<Payment> BATCH = List.of(
            new Payment(Sheets.A, Coin.of(1_500_000, "ucau")), new Payment(Sheets.B, Coin.of(1_234_560_000, "ucau")));

    @TempDir
    Path folder;

    private List<Payment> read(String text) throws IOException {
        return PaymentSheet.read(Sheets.file(folder, text), Sheets.NETWORK).payments();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A,1.5~B,1234.56",
                "1.5,A~1234.56,B~",
                "address,amount,token~A,1.5,CAU~B,1234.56,",
                "Token;Value;Recipient~cau;1,5;A~CAU;1.234,56;B",
                "A\t1,5~B\t1 234,56",
                "A;1,5~B;1\u202f234,56\u00a0CAU",
                "A;1.5~B;1'234.56",
                "\"A\",\"1,5\"~\"B\", \"1,234.56\"",
                "sep=;~to;amount~A;1,5~B;1234,56",
                "March payroll~~A,1.5~~,,~B,1234.56~~",
                "Payments, March~Year,2026~Wallet address,Amount (CAU),~A,1.5,~B,1234.56,",
                "address,amount_ucau~A,1500000~B,1234560000",
                "address,amount,denom~A,1500000,ucau~B,1234.56 CAU,ucau",
                "A,1500000ucau~B,CAU 1234.56",
                "Invoice no;Total hours;Rate;Due;Wallet;Amount~4711;3;0,5;1.3.2026;A;1,5~4712;8;154,32;2.3.2026;B;1234,56",
                "Wallet,Qty,Note~A,1.5,5 CAU less than agreed~B,1234.56,",
                "No,Recipient,Address,Amount,Note~1,Ann,A,1.5,\"rent,~March\"~2,Bo,B,1234.56,a;b",
                "Ann,A,1.5,rent for March~Bo,B,1234.56,2026-03-01",
                "address,amount~A,1.5~B,1234.56~Total,1236.06",
                "Empfänger;Betrag~\u00a0A ; 1,50~B\u200b;1234,56"
            })
    void ordinarySheetIsRead(String text) throws IOException {
        assertThat(read(text)).isEqualTo(BATCH);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void encodingMakesNoDifference(String charset, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + Sheets.expand("Empfänger;Betrag\r\nA;1,5\r\nB;1\u00a0234,56\r\n");
        Path file = Files.write(folder.resolve("saved.csv"), text.getBytes(Charset.forName(charset)));

        assertThat(PaymentSheet.read(file, Sheets.NETWORK).payments()).isEqualTo(BATCH);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,1.005                           | 1005000ucau
            A;1.005                           | 1005000ucau
            A,2,ATOM                          | 2000000ibc/27A6
            A,2,ucau                          | 2ucau
            A,2,uosmo                         | 2uosmo
            address,amount,team~A,2,OPS       | 2000000ucau
            address,amount,kind~A,2,atom      | 2000000ibc/27A6
            address,Amount in ATOM~A,2        | 2000000ibc/27A6
            address,amount,invoice~A,100,4711 | 100000000ucau
            """)
    void amountIsExactAndInTheRowsToken(String text, String coin) throws IOException {
        assertThat(read(text)).singleElement().extracting(Payment::amount).hasToString(coin);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X,1~B,2                               | Line 1: The address has a wrong checksum
            X~B,2                                 | Line 1: The address has a wrong checksum
            caucus1qy~B,2                         | Line 1: This is not an address
            alice,1,payment~B,2                   | Line 1: The row has no address
            ,1~B,2                                | Line 1: The row has no address
            X,1~address,amount~B,2                | Line 1: The address has a wrong checksum
            A,1,5                                 | Line 1: 1,5 could be one number or two
            address,amount~A,1,5                  | Line 2: The row has more cells
            address,amount,note~A,1,5             | Line 2: 1,5 could be one number or two
            address,amount,invoice~A,1,5,         | Line 2: 1,5 could be one number or two
            1;A;20~2;B;30                         | Line 2: The row has several numbers
            address,amount,value~A,1.5,2          | Line 1: Columns 2 and 3 could each be the amount
            address,hours~A,1                     | Line 1: No column is headed amount
            address,Amount (USD)~A,1              | Line 1: The heading "Amount (USD)" names no token
            address,Amount (CAU),token~A,1,ucau   | Line 2: The amount is said to be in both
            address,amount,token~A,1 CAU,ATOM     | Line 2: The amount is said to be in both
            address,amount,token~A,5.00,ucau      | Line 2: ucau counts base units
            Amounts in ucau~A,1500000             | Line 2: Line 1 mentions ucau
            A,1,Osmo                              | Line 1: This network has no token Osmo
            A,1,osmo~B,2,rent for March           | Line 1: This network has no token osmo
            address,amount,crypto~A,1,OSMO        | Line 2: This network has no token OSMO
            A,$5                                  | Line 1: This network has no token $
            A,5 million                           | Line 1: This network has no token million
            address,amount,token~A,1,B            | Line 2: The token is a contract's address
            A,1,B                                 | Line 1: The row has several addresses
            A;1.500~B;20                          | Line 1: 1.500 is ambiguous
            A;1.234~B;2,5                         | Line 1: 1.234 is ambiguous
            A,1~B,-2                              | Line 2: The amount is not a positive number
            A,1~B,1.2E+07                         | Line 2: Write the number out
            A,2.5E+04                             | Line 1: Write the number out
            A,1~B,                                | Line 2: The amount is missing
            A,1~B,2~Total,4                       | Line 3: The total is 4 CAU, but the rows add up to 3 CAU
            A,1~B,2~,3                            | Line 3: The address is empty
            A,1~Total,1~B,2                       | Line 2: A total can only be the last row
            A,1,"a b~B,2,c d"~C,3                 | Line 1: A quoted cell runs on
            A,1~B,2,"a b~C,3                      | Line 2: A quotation mark
            sep=;~A;1;"a~b"~~X;2                  | Line 5: The address has a wrong checksum
            address,amount                        | It has no row with an address
            """)
    void whatCouldBeMisreadIsRefusedByItsLine(String text, String fault) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(Refusal.class).hasMessageContaining(fault);
    }

    @Test
    void everyBadRowIsListed() {
        assertThatThrownBy(() -> read("A,1.005~B,0.0000001~C,\"1,500\""))
                .hasMessageContaining("Line 2: The amount is too precise")
                .hasMessageContaining("Line 3: 1,500 is ambiguous")
                .hasMessageNotContaining("Line 1");
    }

    @Test
    void mistypedAddressInASemicolonFileStopsTheWholeBatch() {
        assertThatThrownBy(() -> read("address;value~B;1,5~X;2~C;3"))
                .hasMessageEndingWith(".\nLine 3: The address has a wrong checksum. Copy it again.");
    }

    @Test
    void workbookIsToldFromText() {
        assertThatThrownBy(() -> read("PK\3\4\24\0\6\0")).hasMessageContaining("Save the sheet as CSV");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Name,Wallet,Qty,Price,Total CAU~Al,A,10,5,50 | "Qty", "Price" and "Total CAU"
            Name,Wallet,Value,Total CAU~Al,A,10,50       | "Value" and "Total CAU"
            Wallet;Subtotal;Amount~A;50;10               | "Subtotal" and "Amount"
            Wallet;Amount;Sum~A;10;50                    | "Amount" and "Sum"
            Wallet;Value;atom~A;10;50                    | "Value" and "atom"
            Wallet;Value;Converted~A;10;50 CAU           | "Value" and "Converted"
            Wallet;Quantity;Unit price~A;10;5            | "Quantity" and "Unit price"
            Adresse;Betrag;Gesamtbetrag~A;10;50          | "Betrag" and "Gesamtbetrag"
            """)
    void columnsThatCouldEachBeTheAmountAreNamed(String text, String headings) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("could each be the amount: " + headings);
    }

    @ParameterizedTest
    @ValueSource(strings = {";", "\t", "|"})
    void pointsThatCouldAllSeparateThousandsAreDecimalButDoubtful(String separator) throws IOException {
        Batch batch = PaymentSheet.read(
                Sheets.file(folder, "C;7~A;1.005~B;12.025 CAU".replace(";", separator)), Sheets.NETWORK);

        assertThat(batch.payments().get(1).amount()).hasToString("1005000ucau");
        assertThat(batch.doubtful()).contains("1.005");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A,1.005~B,12.025", "A;1.005~B;2.5", "A\t1.005~B\t0.125", "A;1~B;2"})
    void commasBetweenCellsOrOnePlainDecimalLeaveNoDoubt(String text) throws IOException {
        assertThat(PaymentSheet.read(Sheets.file(folder, text), Sheets.NETWORK).doubtful())
                .isEmpty();
    }

    @Test
    void roundThousandsInATabFileAreAmbiguous() {
        assertThatThrownBy(() -> read("A\t1.500~B\t2.000"))
                .hasMessageContaining("Line 1: 1.500 is ambiguous")
                .hasMessageContaining("Line 2: 2.000 is ambiguous");
    }
}
