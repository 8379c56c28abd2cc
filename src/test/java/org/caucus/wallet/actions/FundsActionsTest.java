package org.caucus.wallet.actions;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.compose.Composing;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.csv.Batch;
import org.caucus.wallet.csv.Payment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FundsActionsTest extends Composing {

    private static final Address ABROAD = Address.of("cosmos", RECIPIENT.bytes());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.005   | ''   | 1005000 | ucau
            1.005   | cau  | 1005000 | ucau
            1005    | ucau | 1005    | ucau
            7ucau   | CAU  | 7       | ucau
            7uatom  | ''   | 7       | uatom
            """)
    void sendCountsWholeTokensOfASymbolAndBaseUnitsOfADenomination(
            String amount, String token, String units, String denom) {
        assertGives(
                action("send", "recipient=chair", "amount=" + amount, "token=" + token),
                "{'bank':{'send':{'to_address':'%s','amount':[{'denom':'%s','amount':'%s'}]}}}",
                chair.address(),
                denom,
                units);
    }

    @Test
    void amountInAnotherTokenThanTheChosenOneIsRefused() {
        assertRefused(() -> messages(action("send", "recipient=chair", "amount=5uatom", "token=CAU")))
                .hasMessage("Action 1 (Send): amount: The amount must be in CAU.");
    }

    @Test
    void cw20AmountHasTheTokensOwnDecimals() {
        Address token = newToken();
        TypedAction send = action("send-cw20", "contract=" + token, "recipient=" + RECIPIENT, "amount=1.25");

        assertCalls(send, token, "{'transfer':{'recipient':'%s','amount':'125'}}", RECIPIENT);
        assertThat(remarks(send)).containsExactly("Available: 0 GOV. The token has 2 decimals.");
        assertRefused(() -> messages(send.with(Map.of("amount", "1.255"))))
                .hasMessageContaining("GOV has 2 decimal places");
        assertRefused(() -> messages(send.with(Map.of("contract", "Treasury"))))
                .hasMessageContaining("does not answer as a cw20");
    }

    @Test
    void batchIsOneSendForEachRowInItsOrderWithTotals() {
        TypedAction batch = action("batch")
                .with(BatchPayment.texts(Batch.of(List.of(
                        new Payment(RECIPIENT, ucau(2_000_000_000)),
                        new Payment(chair.address(), Coin.of(3, "uatom")),
                        new Payment(RECIPIENT, ucau(1))))));
        String send = "{'bank':{'send':{'to_address':'%s','amount':[{'denom':'%s','amount':'%s'}]}}}";

        assertGives(
                batch,
                String.join(",", send, send, send),
                RECIPIENT,
                "ucau",
                "2000000000",
                chair.address(),
                "uatom",
                "3",
                RECIPIENT,
                "ucau",
                "1");
        assertThat(remarks(batch))
                .containsExactly(
                        "3 payments to 2 recipients: 3 uatom and 2,000.000001 CAU in all.",
                        "The account holds only 0 uatom.",
                        "The account holds only 1,000 CAU.");
    }

    @Test
    void batchOfManyRepeatsNamesOnlyTheFirst() {
        List<Payment> payments = IntStream.range(0, 70)
                .mapToObj(index -> new Payment(RECIPIENT, ucau(1 + index % 7)))
                .toList();

        assertThat(remarks(action("batch").with(BatchPayment.texts(Batch.of(payments)))))
                .hasSize(7)
                .contains(
                        "Payments 1, 8, 15, 22, 29 and 5 more of the batch are the same, and each is paid: 0.000001 CAU to "
                                + RECIPIENT + ".")
                .endsWith("In all, 7 payments stand more than once.");
    }

    @Test
    void defaultIbcTimeoutCountsFromTheEndOfVotingAsOfTheReview() {
        TypedAction transfer = transfer();
        passDays(30);
        Instant timeout = session.latest().time().plus(Duration.ofDays(7 + 7));

        assertGives(
                transfer.with(Map.of("memo", "hello")),
                "{'ibc':{'transfer':{'channel_id':'channel-123','to_address':'%s','amount':{'denom':'ucau','amount':'12345678'},"
                        + "'timeout':{'block':null,'timestamp':'%d%09d'},'memo':'hello'}}}",
                ABROAD,
                timeout.getEpochSecond(),
                timeout.getNano());
        assertThat(Json.tree(messages(transfer).get(0)).at("/ibc/transfer").has("memo"))
                .isFalse();
    }

    @Test
    void ibcTimeoutOutlastsAVoteThatIsCountedInSlowBlocks() {
        account = home.account("Blocks", settingsWith("'max_voting_period':{'height':172800}"), chair, treasurer);

        CosmosMsg.Ibc.Transfer transfer =
                (CosmosMsg.Ibc.Transfer) messages(transfer()).get(0);

        assertThat(transfer.timeout().timestamp().toInstant())
                .isEqualTo(session.latest().time().plus(Duration.ofDays(30 + 7)));
    }

    @Test
    void ibcTransferNeedsAChannelAndAnotherChainsAddress() {
        assertRefused(() -> messages(transfer().with(Map.of("recipient", RECIPIENT.toString()))))
                .hasMessageContaining("of the sending chain");
        assertRefused(() -> messages(transfer().with(Map.of("recipient", ABROAD + "q"))))
                .hasMessageContaining("wrong checksum");
        assertRefused(() -> messages(transfer().with(Map.of("channel", "0"))))
                .hasMessageContaining("such as channel-0");
    }

    private TypedAction transfer() {
        return action("ibc-transfer", "channel=channel-123", "recipient=" + ABROAD, "amount=12.345678");
    }
}
