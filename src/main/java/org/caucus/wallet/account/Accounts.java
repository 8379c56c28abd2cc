package org.caucus.wallet.account;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.caucus.chain.Chain;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.Page;
import org.caucus.protocol.cw20.Cw20Query;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Deposit;
import org.caucus.protocol.vote.VoteQuery;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Transactions;

/** Reads, creates and imports accounts. */
public final class Accounts {

    private final AccountBook book;
    private final Node node;
    private final FactoryClient factory;
    private final AccountFinder finder;
    private final Transactions transactions;
    private final Supplier<Labels> labels;

    public Accounts(
            Network network, Chain chain, AccountBook book, Transactions transactions, Supplier<Labels> labels) {
        this.book = book;
        this.node = new Node(chain);
        this.factory = new FactoryClient(network, node);
        this.finder = new AccountFinder(chain);
        this.transactions = transactions;
        this.labels = labels;
    }

    public AccountBook book() {
        return book;
    }

    public AccountState state(Account account) {
        return new AccountState(account, node.latest(), constitution(account), node.balances(account.wallet()));
    }

    public Constitution constitution(Account account) {
        List<Member> members = Node.allPages(last -> node.smart(
                        account.vote(),
                        new VoteQuery.ListVoters(last.map(Member::addr).orElse(null), Page.FULL))
                .voters());
        return new Constitution(
                members, node.smart(account.vote(), new VoteQuery.Config()).settings());
    }

    /** Whether the proposer holds enough of the deposit's coin or token. */
    public boolean canPutDown(Address proposer, Deposit deposit) {
        BigInteger held = deposit.denom() instanceof Deposit.Denom.Cw20 token
                ? node.smart(Address.parse(token.address()), new Cw20Query.Balance(proposer))
                        .balance()
                : node.balances(proposer).amountOf(((Deposit.Denom.Native) deposit.denom()).denom());
        return held.compareTo(deposit.amount()) >= 0;
    }

    /** The addresses that the plan's account will have. */
    public Account predict(AccountPlan plan) {
        return factory.predict(plan);
    }

    public PreparedTx<Account> create(AccountPlan plan, Identity creator) {
        book.checkNameIsFree(plan.name());
        Constitution constitution = plan.constitution();
        constitution.fault().ifPresent(fault -> {
            throw new Refusal(fault);
        });
        List<Note> notes = new ArrayList<>();
        constitution.soleDeciderWarning(labels.get()).ifPresent(notes::add);
        notes.add(Note.info(constitution.explanation()));
        notes.add(
                Note.info("Its address will be " + predict(plan).wallet() + ". Send nothing there before it exists."));
        if (constitution.weightOf(creator.address()).isEmpty()) {
            notes.add(Note.info(
                    creator.name() + " pays the fee but is not a member, and will have no say in the account."));
        }
        return transactions.prepare(new Intent<>(
                "Create " + plan.name(),
                creator,
                List.of(factory.order(plan)),
                notes,
                result -> book.keep(factory.created(plan.name(), result))));
    }

    /** Keeps an account that exists on the chain, found from the address of its Wallet, Vote or Membership. */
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
}
