package org.caucus.wallet.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.membership.Member;
import org.caucus.wallet.problem.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemberSheetTest {
    @TempDir
    Path folder;

    private List<Member> read(String text) throws IOException {
        return MemberSheet.read(Sheets.file(folder, text), Sheets.NETWORK);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A~B                                      | 1    | 1
            Council~address~A~B                      | 1    | 1
            name,address~Ann,A~Bo,B                  | 1    | 1
            A,2~B,0                                  | 2    | 0
            A,2~B,3~Total,5                          | 2    | 3
            Voting power;Member~2,00;A~1 000;B       | 2    | 1000
            """)
    void membersAreReadWithOneVoteUnlessAColumnSaysOtherwise(String text, long first, long second) throws IOException {
        assertThat(read(text))
                .containsExactly(new Member(Sheets.A, Uint64.of(first)), new Member(Sheets.B, Uint64.of(second)));
    }

    @Test
    void firstAddressDoesNotPassForATitleWhateverIsWrongWithIt() {
        String address = Sheets.A.toString();
        for (String wrong :
                List.of(address.replace('1', 'l'), address.replace("1", " 1"), address.substring(7), "alice")) {
            assertThatThrownBy(() -> read(wrong + "~B")).as(wrong).hasMessageContaining("Line 1: ");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,1~B,2~Total,4      | Line 3: The total is 4, but the rows add up to 3
            X~B                  | Line 1: The address has a wrong checksum
            A,1~B,2~A,3          | Line 3: The address is also on line 1
            A,2~B,               | Line 2: The weight is missing
            A,1.5                | Line 1: The weight is not a whole number
            A;1.000              | Line 1: 1.000 is ambiguous
            A,B                  | Line 1: The row has several addresses
            address,stake~A,5    | Line 1: No column is headed weight
            """)
    void whatCouldBeMisreadIsRefusedByItsLine(String text, String fault) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(Refusal.class).hasMessageContaining(fault);
    }
}
