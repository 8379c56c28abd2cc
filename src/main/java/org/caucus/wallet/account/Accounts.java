package org.caucus.wallet.account;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.caucus.chain.Chain;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw20.Cw20Query;
import org.caucus.protocol.factory.FactoryQuery;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Deposit;
import org.caucus.protocol.vote.Settings;
import org.caucus.wallet.account.Restrictions.Feature;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Transactions;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.SafeText;
import org.caucus.wallet.words.StakingTerms;

/** Reads, creates and imports accounts. */
public final class Accounts {

    private final AccountBook book;
    private final Node node;
    private final Rosters rosters;
    private final AccountMaker maker;
    private final StakerKit stakers;
    private final AccountFinder finder;
    private final Transactions transactions;
    private final Supplier<Labels> labels;
    private final Supplier<List<Identity>> identities;

    public Accounts(
            Network network,
            Chain chain,
            Node node,
            AccountBook book,
            Transactions transactions,
            Supplier<Labels> labels,
            Supplier<List<Identity>> identities) {
        this.identities = identities;
        this.book = book;
        this.node = node;
        this.rosters = new Rosters(node);
        this.maker =
                network.factory() == null ? new StockKit(network, node) : new FactoryClient(network.factory(), node);
        this.stakers = new StakerKit(network, node);
        this.finder = new AccountFinder(chain);
        this.transactions = transactions;
        this.labels = labels;
    }

    public AccountBook book() {
        return book;
    }

    public Multisig multisig(Account account) {
        if (account.kind() == Account.Kind.DAO_DAO) {
            return new DaoMultisig(account, node, rosters);
        }
        return account.kind() == Account.Kind.NOMOS && account.membership() != null
                ? new NomosMultisig(account, account.membership(), node, rosters)
                : new StockMultisig(account, node, rosters);
    }

    public AccountState state(Account account) {
        BlockInfo at = node.latest();
        Constitution constitution = constitution(account);
        return new AccountState(
                account,
                at,
                constitution,
                node.balances(account.wallet()),
                multisig(account).restrictions(constitution.settings()));
    }

    public Constitution constitution(Account account) {
        return multisig(account)
                .constitution(
                        account.kind() == Account.Kind.DAO_DAO
                                ? identities.get().stream()
                                        .map(Identity::address)
                                        .toList()
                                : List.of());
    }

    /** Today's constitution as it bears on one address, which need not be among those that it lists. */
    public Constitution constitutionFor(AccountState state, Address someone) {
        return state.constitution().listsAll()
                ? state.constitution()
                : multisig(state.account()).constitution(List.of(someone));
    }

    /** These of today's members at the weights that they had at the start of a block, which is 0 for one that came later. */
    public List<Member> weightsAt(Account account, Constitution today, Predicate<Address> wanted, Uint64 height) {
        List<Member> members = today.members().stream()
                .filter(member -> wanted.test(member.addr()))
                .toList();
        if (rosters.haveStoodSince(account, today.members(), height)) {
            return members;
        }
        Multisig multisig = multisig(account);
        return node.askAll(members.stream()
                .map(Member::addr)
                .map(member ->
                        multisig.weightAt(member, height).map(weight -> new Member(member, weight.orElse(Uint64.ZERO))))
                .toList());
    }

    /** A warning for each address that has power over the account without a vote. */
    public List<Note> outsiders(Account account) {
        return new Outsiders(node, account, labels.get()).warnings();
    }

    /** Whether the proposer holds enough of the deposit's coin or token. */
    public boolean canPutDown(Address proposer, Deposit deposit) {
        BigInteger held = deposit.denom() instanceof Deposit.Denom.Cw20 token
                ? node.smart(Address.parse(token.address()), new Cw20Query.Balance(proposer))
                        .balance()
                : node.balances(proposer).amountOf(((Deposit.Denom.Native) deposit.denom()).denom());
        return held.compareTo(deposit.amount()) >= 0;
    }

    /** What a new account on this network cannot have. It asks the chain nothing. */
    public Restrictions creationRestrictions() {
        return maker.restrictions();
    }

    /** The addresses that the plan's account will have. Without a Factory they depend on who creates it. */
    public Account predict(AccountPlan plan, Address creator) {
        return maker.predict(plan, creator);
    }

    public PreparedTx<Account> create(AccountPlan plan, Identity creator) {
        book.checkNameIsFree(plan.name());
        Constitution constitution = plan.constitution();
        constitution.fault().ifPresent(fault -> {
            throw new Refusal(fault);
        });
        featuresOf(constitution.settings()).forEach(maker.restrictions()::require);

        Account predicted = predict(plan, creator.address());
        List<Note> notes = new ArrayList<>();
        constitution.soleDeciderWarning(labels.get()).ifPresent(notes::add);
        notes.add(Note.info(constitution.explanation()));
        notes.add(Note.info("Its address will be " + predicted.wallet() + ". Send nothing there before it exists."));
        if (constitution.weightOf(creator.address()).isEmpty()) {
            notes.add(Note.info(
                    creator.name() + " pays the fee but is not a member, and will have no say in the account."));
        }
        notes.addAll(maker.notes());
        if (multisig(predicted).strandsDeposits()) {
            StockMultisig.whyRefundMayFail(constitution.settings())
                    .map(Note::info)
                    .ifPresent(notes::add);
        }
        return transactions.prepare(new Intent<>(
                "Create " + plan.name(),
                creator,
                maker.messages(plan, creator.address()),
                notes,
                new Labels(predicted.labels()),
                Optional.of(Json.tree(predicted)),
                result -> book.find(maker.created(predicted, result).wallet().toString())));
    }

    /** The terms of the contract whose stakers are the account's members, if it has one. */
    public List<Fact> stakingTerms(Account account) {
        return StakingContract.governing(node, account)
                .flatMap(contract -> Stakers.in(node, contract))
                .map(Stakers::terms)
                .map(terms -> List.of(
                        new Fact("Collection", SafeText.line(terms.collection())),
                        new Fact("Staked in", terms.address().toString()),
                        StakingTerms.period(terms.unstakingPeriod()),
                        StakingTerms.threshold(terms.threshold())))
                .orElse(List.of());
    }

    /** How an account of stakers is made here. */
    public StakerKit stakers() {
        return stakers;
    }

    public PreparedTx<Account> create(StakerPlan plan, Identity creator) {
        book.checkNameIsFree(plan.name());
        List<Note> notes = new ArrayList<>(stakers.check(plan, labels.get()));
        Account predicted = stakers.predict(plan, creator.address());
        notes.addAll(List.of(
                Note.info(
                        creator.name()
                                + " commands the Wallet only within this transaction, and has no say afterwards but by staking."),
                Note.info("Its address will be " + predicted.wallet() + ". Send nothing there before it exists.")));
        Map<Address, String> names = new HashMap<>(predicted.labels());
        names.put(stakers.stakingOf(plan, predicted.wallet()), plan.name() + " staking");
        return transactions.prepare(new Intent<>(
                "Create " + plan.name(),
                creator,
                stakers.messages(plan, creator.address()),
                notes,
                new Labels(names),
                Optional.of(Json.tree(predicted)),
                result -> book.find(predicted.wallet().toString())));
    }

    /** Keeps the account whose creation has been confirmed. It is given what {@link #create} left with the transaction. */
    public void keepCreated(JsonNode predicted, TxResult result) {
        book.keep(maker.created(Json.LENIENT.read(predicted, Account.class), result));
    }

    /** Keeps an account that exists on the chain, found from the address of any of its contracts. */
    public Account importAt(String name, Address address) {
        book.checkNameIsFree(name);
        Account account = finder.find(name, address);
        book.all().stream()
                .filter(kept -> kept.wallet().equals(account.wallet()))
                .findFirst()
                .ifPresent(kept -> {
                    throw new Refusal("You have this account already, as " + kept.name() + ".");
                });
        return book.keep(account);
    }

    /** The account that a Vote contract decides for, whether the user keeps it or not. */
    public Optional<Account> votingIn(Address vote) {
        return book.all().stream()
                .filter(account -> account.vote().equals(vote))
                .findFirst()
                .or(() -> {
                    try {
                        return Optional.of(finder.find("the account", vote));
                    } catch (Refusal notAnAccount) {
                        return Optional.empty();
                    }
                });
    }

    /** The messages as the account's contracts spell them: CosmWasm 1 and 2 name the choice of a gov vote differently. */
    public List<CosmosMsg> inOwnSpelling(Account account, List<CosmosMsg> messages) {
        return messages.stream()
                .map(message -> {
                    if (!(message instanceof CosmosMsg.Gov.Vote vote)) {
                        return message;
                    }
                    boolean older = Docket.of(node, account).isOfCosmWasm1();
                    return new CosmosMsg.Gov.Vote(
                            vote.proposalId(), older ? vote.choice() : null, older ? null : vote.choice());
                })
                .toList();
    }

    /** The accounts that the network's Factory made for the creator, oldest first. */
    public List<FactoryQuery.Multisig> createdBy(Address creator) {
        if (maker instanceof FactoryClient factory) {
            return factory.createdBy(creator);
        }
        throw new Refusal("Only a Factory lists accounts by their creator, and this network has none.");
    }

    private static List<Feature> featuresOf(Settings settings) {
        Map<Feature, Boolean> used = Map.of(
                Feature.CREATION,
                true,
                Feature.REVOTING,
                settings.revoting(),
                Feature.AUTOMATIC_EXECUTION,
                settings.automaticExecution(),
                Feature.OPEN_SUBMISSION,
                settings.openProposalSubmission() || settings.openProposalDeposit() != null,
                Feature.EXECUTOR,
                settings.executor() != null);
        return Stream.of(Feature.values())
                .filter(feature -> used.getOrDefault(feature, false))
                .toList();
    }
}
