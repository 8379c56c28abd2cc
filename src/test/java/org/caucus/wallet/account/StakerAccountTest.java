package org.caucus.wallet.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.onft.Metadata;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.nft.OnftMessages;
import org.caucus.protocol.nft.StakingExecute;
import org.caucus.protocol.proxy.WalletQuery;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.testing.TestHome;
import org.caucus.wallet.AccountSummary;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.compose.Composer;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.ChainRefusal;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Onfts;
import org.caucus.wallet.nft.Choosing;
import org.caucus.wallet.nft.Edition;
import org.caucus.wallet.nft.Move;
import org.caucus.wallet.nft.Moved;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.words.StakingTerms;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StakerAccountTest extends DaoScenario {

    private static final Settings MAJORITY =
            Settings.plain(new Threshold.AbsolutePercentage(Decimal.parse("0.6")), AccountPlan.USUAL_VOTING_PERIOD);

    private Account account;
    private StakingContract staking;

    /** The chair has NFTs 1 to 3, the treasurer 4 and 5, and the secretary, who creates everything, 6. Half must be staked. */
    @BeforeEach
    void createAccount() {
        List<CosmosMsg> minting = new ArrayList<>(
                List.of(OnftMessages.createCollection("owls", "OWL", "Owls", secretary.address(), ucau(100_000_000))));
        List<Identity> holders = List.of(chair, chair, chair, treasurer, treasurer, secretary);
        for (int id = 1; id <= holders.size(); id++) {
            minting.add(OnftMessages.mint(
                    "owls",
                    "" + id,
                    Metadata.newBuilder().setMediaUri("ipfs://owl").build(),
                    secretary.address(),
                    holders.get(id - 1).address()));
        }
        send(secretary, minting);
        account = home.submit(session.accounts().create(plan("Owls", MAJORITY, "owls", "50%"), secretary));
        session.sandbox().faucet(account.wallet());
        staking = StakingContract.read(
                node(), StakingContract.governing(node(), account).orElseThrow());
    }

    @Test
    void creationIsReadWholeAndLeavesItsCreatorNoPower() {
        PreparedTx<Account> creation = session.accounts().create(plan("Again", MAJORITY, "owls", "none"), secretary);

        assertThat(creation.review().assessment().risks()).isEmpty();
        assertThat(creation.review().actions().toString())
                .contains(
                        "NFTs of \"owls\" are staked in it",
                        "Its members are those who stake in Again staking",
                        "Threshold: 60% in favour");
        assertThat(creation.review().notes().toString())
                .contains("can mint any number of votes", "The first to stake one");
        assertThat(staking.dao()).isEqualTo(account.wallet());
        assertThat(node().smart(account.wallet(), new WalletQuery.AdminList()).admins())
                .containsExactly(account.vote());
        assertThat(List.of(account.wallet(), account.vote(), account.group(), staking.address()))
                .allSatisfy(contract -> assertThat(node().contractInfo(contract).getAdmin())
                        .isEqualTo(account.wallet().toString()));
    }

    @Test
    void planThatCannotWorkIsRefusedWithItsReason() {
        assertRefused(() -> session.accounts().create(plan("A", TestHome.votesNeeded(2), "owls", "none"), chair))
                .hasMessageContaining("must be a share");
        assertRefused(() -> session.accounts().create(plan("A", MAJORITY, "bats", "none"), chair))
                .hasMessage("There is no collection \"bats\".");
        assertRefused(() -> session.accounts().create(plan("A", MAJORITY, "owls", "7"), chair))
                .hasMessage("7 NFTs cannot be staked, as the collection has 6.");
    }

    @Test
    void nothingCanBeProposedUntilEnoughIsStakedAndThenStakesAreVotes() {
        stake(treasurer, "4", "5");
        assertRefused(() -> proposePayment(account))
                .hasMessageContaining("3 of the collection's 6 NFTs must be staked, and 2 are");
        assertThat(AccountSummary.read(session, account).warnings().toString())
                .contains("not active", "can mint")
                .doesNotContain("locked");
        assertRefused(() -> send(
                        treasurer,
                        List.of(CosmosMsg.execute(
                                account.vote(), new VoteExecute.Propose("Past the wallet", "", List.of(), null)))))
                .isInstanceOf(ChainRefusal.class);

        stake(chair, "1", "2");
        Uint64 id = proposePayment(account);
        stake(secretary, "6");

        assertRefused(() -> vote(account, id, Choice.YES, secretary)).hasMessageContaining("joined after");
        assertThat(vote(account, id, Choice.YES, treasurer).progress()).isEqualTo("4 yes, 3 needed");
        execute(account, id, chair);
        assertThat(balanceOf(RECIPIENT)).isEqualTo(120_000_000);
    }

    @Test
    void accountIsImportedFromItsStakingContractOrItsGroup() {
        for (Address contract : List.of(staking.address(), account.group())) {
            session.accounts().book().forget(account);
            assertThat(session.accounts().importAt("Owls", contract)).isEqualTo(account);
        }
    }

    @Test
    void termsAreChangedByProposalAndTheMembersAndACountAreNot() {
        activate();

        enact(
                account,
                messages(
                        action("unstaking-period", "period", "100blocks"),
                        action("active-threshold", "threshold", "4")));

        StakingContract changed = StakingContract.read(node(), staking.address());
        assertThat(changed.unstakingPeriod()).contains(new Span.Height(Uint64.of(100)));
        assertThat(changed.needed()).isEqualTo(4);
        assertRefused(() -> messages(action("members", "members", chair.address() + ":1")))
                .hasMessageContaining("those who have staked");
        assertRefused(() -> messages(action("settings", "threshold", "2"))).hasMessageContaining("must be a share");
        assertRefused(() -> messages(action(
                        "staking-hook",
                        "change",
                        "remove",
                        "contract",
                        account.group().toString())))
                .hasMessageContaining("counts the account's votes");
    }

    @Test
    void changeThatWouldStopTheDaoOrCutItsVotesLooseIsSevere() {
        activate();

        assertThat(severe(messages(action("active-threshold", "threshold", "100%"))))
                .containsExactly(Risk.Code.LOCKOUT);
        assertThat(severe(messages(action("unstaking-period", "period", "400d"))))
                .containsExactly(Risk.Code.STAKED_NFT);
        assertThat(severe(
                        List.of(CosmosMsg.execute(staking.address(), new StakingExecute.RemoveHook(account.group())))))
                .containsExactly(Risk.Code.ADMIN_CHANGE);
    }

    @Test
    void strayNftIsRescuedAndAStakedOneRaisesARiskThatNamesItsStaker() {
        activate();
        send(secretary, List.of(OnftMessages.transfer("owls", "6", secretary.address(), staking.address())));

        assertThat(draft(account, chair, messages(action("rescue-nfts", "tokens", "4, 6", "recipient", "chair")))
                        .review()
                        .assessment()
                        .risks())
                .singleElement()
                .matches(Risk::isSevere)
                .extracting(Risk::text)
                .asString()
                .startsWith("The NFT \"4\" is staked by treasurer");
        assertRefused(() -> messages(action("rescue-nfts", "tokens", "3", "recipient", "chair")))
                .hasMessageContaining("does not hold");
        enact(account, messages(action("rescue-nfts", "tokens", "6", "recipient", "secretary")));
        assertThat(Onfts.token(node(), "owls", "6").getOwner())
                .isEqualTo(secretary.address().toString());
    }

    @Test
    void accountCreatesMintsAndTransfersInOneProposal() {
        activate();
        List<CosmosMsg> messages = messages(
                action("create-collection", "id", "bats", "symbol", "BAT"),
                action("mint-nft", "collection", "bats", "id", "b1", "picture", "ipfs://bat", "recipient", "Owls"),
                action("transfer-nfts", "collection", "bats", "tokens", "b1", "recipient", "chair"));

        assertThat(draft(account, chair, messages).review().actions().toString())
                .contains(
                        "Create the NFT collection \"bats\" for a fee of 100 CAU",
                        "Mint the NFT \"b1\" of \"bats\" for Owls",
                        "Give the NFT \"b1\" of \"bats\" to chair");
        enact(account, messages);
        assertThat(Onfts.token(node(), "bats", "b1").getOwner())
                .isEqualTo(chair.address().toString());
    }

    @Test
    void anotherAccountStakesUnstakesAndClaimsByProposal() {
        Account owls = account;
        account = twoOfThree();
        send(secretary, List.of(OnftMessages.transfer("owls", "6", secretary.address(), account.wallet())));
        String contract = staking.address().toString();

        enact(account, messages(action("stake-nfts", "contract", contract, "tokens", "6")));
        assertThat(session.accounts().constitution(owls).weightOf(account.wallet()))
                .contains(Uint64.ONE);
        enact(account, messages(action("unstake-nfts", "contract", contract, "tokens", "6")));
        passDays(3);
        enact(account, messages(action("claim-nfts", "contract", contract)));

        assertThat(Onfts.token(node(), "owls", "6").getOwner())
                .isEqualTo(account.wallet().toString());
        assertRefused(() -> messages(action("unstaking-period", "period", "1d")))
                .hasMessageContaining("not stakers");
    }

    @Test
    void longRunOfNftsIsOneLineAndAnOddOneStandsOut() {
        List<CosmosMsg> minting = IntStream.range(10, 40)
                .mapToObj(id -> OnftMessages.mint(
                        "owls",
                        "" + id,
                        Metadata.newBuilder().setMediaUri("ipfs://owl").build(),
                        secretary.address(),
                        id == 25 ? RECIPIENT : chair.address()))
                .toList();

        assertThat(session.transactions()
                        .prepare(new Intent<>("Mint", secretary, minting, List.of(), Function.<TxResult>identity()))
                        .review()
                        .actions())
                .extracting(Action::text)
                .containsExactly(
                        "Mint 15 NFTs of \"owls\" to chair (" + chair.address() + ")",
                        "Mint the NFT \"25\" of \"owls\" for " + RECIPIENT,
                        "Mint 14 NFTs of \"owls\" to chair (" + chair.address() + ")");
    }

    @Test
    void nftThatCouldNotComeBackIsASevereRisk() {
        activate();

        for (Address trap : List.of(staking.address(), account.vote(), account.group())) {
            assertThat(severe(messages(action("transfer-nfts", "tokens", "6", "recipient", trap.toString()))))
                    .containsExactly(Risk.Code.STRANDED_NFT);
        }
    }

    @Test
    void mintThatLeavesTooFewStakedIsWarnedOf() {
        activate();
        IntFunction<String> minting = count -> session.nfts()
                .mint(secretary, "owls", Edition.numbered("new", "", "", 1, count), chair.address())
                .review()
                .notes()
                .toString();

        assertThat(minting.apply(2)).doesNotContain("takes no proposal");
        assertThat(minting.apply(4)).contains("Owls then takes no proposal until 5 of 10 NFTs are staked, and 4 are.");
    }

    @Test
    void claimThatTheDaoHasEmptiedDoesNotHoldUpTheOthers() {
        activate();
        stake(secretary, "6");
        stake(chair, "3");
        send(chair, List.of(CosmosMsg.execute(staking.address(), new StakingExecute.Unstake(List.of("2", "3")))));
        Uint64 id = home.submit(
                        draft(account, chair, messages(action("rescue-nfts", "tokens", "2", "recipient", "secretary"))))
                .id();
        vote(account, id, Choice.YES, treasurer);
        execute(account, id, chair);
        passDays(3);

        PreparedTx<Moved> claim =
                session.nftStaking().prepare(Move.CLAIM, staking.address(), chair, new Choosing.All());
        assertThat(claim.review().notes().toString()).contains("The DAO has taken 2 out");
        assertThat(claim.review().actions().toString()).contains("the staking contract behind Owls membership");
        assertThat(home.submit(claim).ids()).containsExactly("3");
    }

    private static StakerPlan plan(String name, Settings settings, String collection, String threshold) {
        return new StakerPlan(
                name,
                settings,
                collection,
                StakingTerms.parsePeriod("2d"),
                StakingTerms.parseThreshold(threshold),
                AccountPlan.randomSalt());
    }

    private void activate() {
        stake(chair, "1", "2");
        stake(treasurer, "4", "5");
    }

    private void stake(Identity holder, String... ids) {
        send(holder, staking.stake(holder.address(), List.of(ids)));
    }

    private void send(Identity signer, List<CosmosMsg> messages) {
        home.submit(session.transactions()
                .prepare(new Intent<>("A step", signer, messages, List.of(), Function.<TxResult>identity()))
                .accepting(Set.of(Risk.Code.STRANDED_NFT)));
    }

    private Set<Risk.Code> severe(List<CosmosMsg> messages) {
        return Set.copyOf(draft(account, chair, messages).review().assessment().toAccept());
    }

    private TypedAction action(String kind, String... texts) {
        Map<String, String> typed = new HashMap<>();
        for (int index = 0; index < texts.length; index += 2) {
            typed.put(texts[index], texts[index + 1]);
        }
        Composer composer = session.composer();
        return composer.catalogue()
                .kindOf(new TypedAction(kind, Map.of(), null))
                .start(composer.context(account))
                .with(typed);
    }

    private List<CosmosMsg> messages(TypedAction... actions) {
        Composer composer = session.composer();
        return composer.draft(new Composition("A motion", "", List.of(actions)), composer.context(account))
                .messages();
    }

    private Node node() {
        return session.composer().context(account).node();
    }
}
