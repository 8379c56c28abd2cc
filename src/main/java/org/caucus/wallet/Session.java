package org.caucus.wallet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.chain.Chain;
import org.caucus.chain.SandboxControls;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.wallet.account.AccountBook;
import org.caucus.wallet.account.Accounts;
import org.caucus.wallet.funds.Funds;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.keyring.Keyring;
import org.caucus.wallet.network.Connection;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proposal.ProposalReader;
import org.caucus.wallet.proposal.Voting;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Vocabulary;
import org.caucus.wallet.signing.Transactions;

/** The use cases on one network. Their calls block. */
public final class Session {

    private final Connection connection;
    private final Keyring keyring;
    private final AccountBook book;
    private final Node node;
    private final Transactions transactions;
    private final Accounts accounts;
    private final ProposalReader proposals;
    private final Voting voting;
    private final Funds funds;

    Session(Connection connection, Keyring keyring, Home home) {
        Network network = connection.network();
        this.connection = connection;
        this.keyring = keyring;
        this.book = new AccountBook(home, network.name());
        this.node = new Node(connection.chain());
        this.transactions = new Transactions(network, connection.chain(), keyring, this::vocabulary);
        this.accounts = new Accounts(network, connection.chain(), book, transactions, this::labels);
        this.proposals = new ProposalReader(node, accounts, this::identities, this::vocabulary);
        this.voting = new Voting(network, accounts, proposals, transactions, this::vocabulary);
        this.funds = new Funds(network, node, transactions);
    }

    public Network network() {
        return connection.network();
    }

    public Chain chain() {
        return connection.chain();
    }

    public BlockInfo latest() {
        return node.latest();
    }

    public SandboxControls sandbox() {
        return connection
                .controls()
                .orElseThrow(() -> new Refusal(
                        "Only the sandbox can do that, and " + network().name() + " is a real network."));
    }

    public List<Identity> identities() {
        return keyring.identities(network());
    }

    public Identity identity(String nameOrAddress) {
        return keyring.identity(network(), nameOrAddress);
    }

    public Labels labels() {
        Map<Address, String> names = new HashMap<>();
        Optional.ofNullable(network().factory()).ifPresent(factory -> names.put(factory, "the Factory"));
        identities().forEach(identity -> names.put(identity.address(), identity.name()));
        book.all().forEach(account -> names.putAll(account.labels()));
        return new Labels(names);
    }

    public Vocabulary vocabulary() {
        return new Vocabulary(network(), node, labels());
    }

    public Transactions transactions() {
        return transactions;
    }

    public Accounts accounts() {
        return accounts;
    }

    public ProposalReader proposals() {
        return proposals;
    }

    public Voting voting() {
        return voting;
    }

    public Funds funds() {
        return funds;
    }

    void close() {
        connection.disconnect().run();
    }
}
