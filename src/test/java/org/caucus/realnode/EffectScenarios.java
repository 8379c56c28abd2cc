package org.caucus.realnode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.protobuf.Any;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.groups.Tuple;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.protocol.cw20.Cw20Execute;
import org.caucus.protocol.cw20.Cw20Instantiate;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Choice;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.proposal.ProposalList;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.words.Phrases;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a voter is told that a proposal would do, set against what it then does. */
abstract class EffectScenarios extends Scenario {

    private Account account;

    @BeforeEach
    void createAccount() {
        account = funded(twoOfThree());
    }

    @Test
    void proposerVoterAndExecutorSeeTheBalancesThatFollow() {
        PreparedTx<Proposal> proposal = draft(account, payment(120_500_000));
        Effects foreseen = effects(proposal);
        Uint64 id = submit(proposal).id();

        assertThat(foreseen.summary()).isEqualTo("Executed now, it would succeed.");
        assertThat(flows(foreseen))
                .containsExactly("Treasury > " + Phrases.shortened(recipient) + ": 120.5 " + venue.symbol());
        assertThat(balances(foreseen))
                .containsExactly(
                        tuple(account.wallet(), 1_000_000_000L, 879_500_000L), tuple(recipient, 0L, 120_500_000L));
        assertThat(session.proposals().effects(account, id)).isEqualTo(foreseen);
        PreparedTx<Proposal> ballot = session.voting().vote(account, id, Choice.YES, treasurer);
        assertThat(effects(ballot)).isEqualTo(foreseen);
        submit(ballot);

        PreparedTx<Proposal> execution = session.voting().execute(funded(account), id, secretary);
        submit(execution);

        assertThat(balances(effects(execution)))
                .containsExactly(
                        tuple(account.wallet(), 2_000_000_000L, balance(account.wallet())),
                        tuple(recipient, 0L, balance(recipient)));
        assertThat(session.proposals().effects(account, id).outcome()).isEqualTo(Effects.Outcome.OVER);
    }

    @Test
    void stakeAndBurnLeaveTheBalance() {
        String validator = session.stakes().validators().get(0).operator().toString();
        Effects effects = effects(draft(
                account,
                List.of(
                        new CosmosMsg.Staking.Delegate(validator, Coin.of(300_000_000, venue.denom())),
                        new CosmosMsg.Bank.Burn(List.of(Coin.of(2_000_000, venue.denom()))))));

        assertThat(flows(effects))
                .containsExactly(
                        "Treasury > Staking: 300 " + venue.symbol(), "Treasury > Destroyed: 2 " + venue.symbol());
        assertThat(balances(effects)).containsExactly(tuple(account.wallet(), 1_000_000_000L, 698_000_000L));
    }

    @Test
    void tokensAreSentMintedAndBurned() {
        Address token = newToken();
        Effects effects = effects(draft(
                account,
                List.of(
                        CosmosMsg.execute(token, new Cw20Execute.Transfer(chair.address(), BigInteger.valueOf(150))),
                        CosmosMsg.execute(token, new Cw20Execute.Mint(chair.address(), BigInteger.valueOf(5))),
                        CosmosMsg.execute(token, new Cw20Execute.Burn(BigInteger.valueOf(50))))));

        assertThat(flows(effects))
                .containsExactly(
                        "Treasury > chair: 1.5 GOV (cw20)",
                        "Newly created > chair: 0.05 GOV (cw20)",
                        "Treasury > Destroyed: 0.5 GOV (cw20)");
        assertThat(balances(effects))
                .containsExactly(tuple(account.wallet(), 1_000L, 800L), tuple(chair.address(), 0L, 155L));
    }

    @Test
    void membersAreShownBeforeAndAfter() {
        Effects effects = effects(draft(
                account, reseat(account, List.of(new Member(recipient, Uint64.ONE)), secretary.address())));

        assertThat(effects.summary()).isEqualTo("Executed now, it would succeed, and move no funds.");
        assertThat(effects.changes())
                .containsExactly(
                        new Effects.Change("secretary", "1 vote", "Not a member"),
                        new Effects.Change(recipient.toString(), "Not a member", "1 vote"));
    }

    @Test
    void failureIsForeseenWithItsCause() {
        Effects effects = session.proposals().effects(account, propose(account, payment(1_500_000_000)));

        assertThat(effects.outcome()).isEqualTo(Effects.Outcome.FAILS);
        assertThat(effects.summary())
                .isEqualTo(
                        "It would fail if it were executed now. There are not enough funds: this takes 1,500 %1$s, and the payer has only 1,000 %1$s to spend."
                                .formatted(venue.symbol()));
    }

    @Test
    void paymentFromAnotherAddressIsNotTakenToSucceed() {
        Any theft = ProtobufForm.of(payment(1).get(0), chair.address()).orElseThrow();

        assertThat(effects(draft(account, List.of(new CosmosMsg.Stargate(theft.getTypeUrl(), theft.getValue()))))
                        .outcome())
                .isEqualTo(Effects.Outcome.FAILS);
    }

    @Test
    void thousandPaymentsRunOrAreRefusedBeforeAnyoneSigns() {
        int rows = 1_000;
        if (venue.limitsStoredValues()) {
            assertRefused(() -> draft(account, batch(1_000)))
                    .hasMessage(
                            "This is more than a contract can store in one record (128 KiB). Split it into several proposals.");
            rows = 750;
        }
        List<CosmosMsg> batch = batch(rows);
        Uint64 id = propose(account, batch);
        PreparedTx<Proposal> ballot = session.voting().vote(account, id, Choice.YES, treasurer);

        assertThat(ballot.review().risks()).isEmpty();
        assertThat(effects(ballot).transfers()).hasSize(rows);
        assertThat(balances(effects(ballot)))
                .startsWith(tuple(account.wallet(), 1_000_000_000L, 1_000_000_000L - rows * 100_000L));
        assertThat(session.proposals().detail(account, id).actions())
                .singleElement()
                .extracting(action -> action.details().size())
                .isEqualTo(rows);
        submit(ballot);
        execute(account, id, secretary);

        assertThat(balance(account.wallet())).isEqualTo(1_000_000_000L - rows * 100_000L);

        // Four of them are more than wasmd gives one query the gas for.
        IntStream.range(0, 3).forEach(more -> propose(account, batch));
        assertThat(session.lister().list(account, ProposalList.Extent.ALL).listings())
                .extracting(listing -> listing.proposal().id().bits())
                .containsExactly(4L, 3L, 2L, 1L);
        assertThat(session.lister().awaitingMe(account)).hasSize(3);
    }

    private List<CosmosMsg> batch(int rows) {
        return Stream.generate(() -> CosmosMsg.send(newAddress(), Coins.of(Coin.of(100_000, venue.denom()))))
                .limit(rows)
                .toList();
    }

    /** Of which the account holds 10 and may mint more. */
    private Address newToken() {
        Cw20Instantiate token = new Cw20Instantiate(
                "Governance",
                "GOV",
                2,
                List.of(new Cw20Instantiate.Holding(account.wallet(), BigInteger.valueOf(1_000))),
                new Cw20Instantiate.Minter(account.wallet(), null),
                null);
        CosmosMsg creation =
                new CosmosMsg.Wasm.Instantiate(null, venue.cw20Code(session), Json.write(token), List.of(), "token");
        return submit(session.transactions()
                        .prepare(new Intent<>("Make a token", chair, List.of(creation), List.of(), TxResult::events)))
                .stream()
                .flatMap(event -> event.value("_contract_address").stream())
                .map(Address::parse)
                .findFirst()
                .orElseThrow();
    }

    private static Effects effects(PreparedTx<?> prepared) {
        return prepared.review().assessment().effects();
    }

    private static List<String> flows(Effects effects) {
        return effects.transfers().stream()
                .map(Effects.Transfer::words)
                .map(words -> words.from() + " > " + words.to() + ": " + words.amount())
                .toList();
    }

    private static List<Tuple> balances(Effects effects) {
        return effects.balances().stream()
                .map(balance -> tuple(
                        balance.address(),
                        balance.before().longValueExact(),
                        balance.after().longValueExact()))
                .toList();
    }
}
