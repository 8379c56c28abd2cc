package org.caucus.wallet;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.caucus.chain.Chain;
import org.caucus.chain.ChainException;
import org.caucus.chain.SandboxControls;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.BlockInfo;
import org.caucus.wallet.abstractaccount.AbstractAccounts;
import org.caucus.wallet.abstractaccount.Authority;
import org.caucus.wallet.account.AccountBook;
import org.caucus.wallet.account.Accounts;
import org.caucus.wallet.actions.Kinds;
import org.caucus.wallet.assess.Assessor;
import org.caucus.wallet.code.Codes;
import org.caucus.wallet.code.ContractCalls;
import org.caucus.wallet.code.Contracts;
import org.caucus.wallet.compliance.Compliance;
import org.caucus.wallet.compose.Composer;
import org.caucus.wallet.compose.Contexts;
import org.caucus.wallet.contact.Contacts;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.funds.Funds;
import org.caucus.wallet.history.Histories;
import org.caucus.wallet.ibc.Host;
import org.caucus.wallet.ibc.Hosts;
import org.caucus.wallet.ibc.Packets;
import org.caucus.wallet.ibc.Searches;
import org.caucus.wallet.identity.Register;
import org.caucus.wallet.interchain.ControllerBook;
import org.caucus.wallet.interchain.Controllers;
import org.caucus.wallet.interchain.InterchainReader;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.memory.AnswerMemory;
import org.caucus.wallet.memory.Reading;
import org.caucus.wallet.network.Connection;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Source;
import org.caucus.wallet.nft.NftStaking;
import org.caucus.wallet.nft.Nfts;
import org.caucus.wallet.notary.Notary;
import org.caucus.wallet.offline.Inbox;
import org.caucus.wallet.offline.ProposalFiles;
import org.caucus.wallet.offline.RequestBook;
import org.caucus.wallet.offline.Requests;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proof.Prover;
import org.caucus.wallet.proposal.Backlog;
import org.caucus.wallet.proposal.ProposalLister;
import org.caucus.wallet.proposal.ProposalReader;
import org.caucus.wallet.proposal.Voting;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.schema.Schemas;
import org.caucus.wallet.signing.Outbox;
import org.caucus.wallet.signing.Transactions;
import org.caucus.wallet.stake.Stakes;
import org.caucus.wallet.tba.BoundAccounts;

/** The use cases on one network. Their calls block. */
public final class Session {

    private final Connection connection;
    private final Surroundings around;
    private final Optional<AnswerMemory> memory;
    private final boolean replaying;
    private final Books books;
    private final AccountBook book;
    private final RequestBook requestBook;
    private final ControllerBook controllerBook;
    private final Node node;
    private final Searches searches;
    private final Hosts hosts;
    private final Packets packets;
    private final Transactions transactions;
    private final Accounts accounts;
    private final ProposalReader proposals;
    private final ProposalLister lister;
    private final Assessor assessor;
    private final Voting voting;
    private final Funds funds;
    private final Codes codes;
    private final Contacts contacts;
    private final Histories histories;

    private Session(
            Connection connection,
            Surroundings around,
            Optional<AnswerMemory> memory,
            Source source,
            boolean replaying) {
        Network network = connection.network();
        this.books = Books.of(network, around.home());
        this.connection = connection;
        this.around = around;
        this.memory = memory;
        this.replaying = replaying;
        this.book = books.accounts();
        this.requestBook = books.requests();
        this.controllerBook = books.controllers();
        this.node = new Node(source);
        this.searches = new Searches(connection.chain());
        this.hosts = replaying ? Hosts.NONE : around.hosts().apply(network);
        this.packets = new Packets(node, Optional.of(searches).filter(live -> !replaying), hosts, controllerBook::of);
        Keepsakes keepsakes = new Keepsakes(controllerBook, this::accounts, this::abstractAccounts);
        Outbox outbox =
                new Outbox(connection.chain(), books.transactions(), keepsakes::keep, around.clock(), around.sleeper());
        this.transactions = new Transactions(
                network,
                connection.chain(),
                outbox,
                around.keyring(),
                requestBook,
                (signer, content, newcomers, tried) -> {
                    if (replaying) {
                        throw new Refusal("A review is never made from remembered answers.");
                    }
                    return assessor().assess(signer, content, newcomers, tried);
                });
        this.accounts =
                new Accounts(network, connection.chain(), node, book, transactions, this::labels, this::identities);
        this.assessor = new Assessor(
                network,
                node,
                accounts,
                hosts,
                this::labels,
                books.policies(),
                Optional.of(new Register(node)).filter(live -> !replaying));
        this.proposals = new ProposalReader(network.chainId(), node, accounts, this::identities, assessor, packets);
        Backlog backlog = replaying ? books.backlog().readOnly() : books.backlog();
        this.lister = new ProposalLister(network, node, accounts, proposals, backlog, this::identities);
        this.voting = new Voting(node, accounts, proposals, transactions, assessor);
        this.funds = new Funds(network, node, transactions);
        this.codes = new Codes(network, around.networks(), node, transactions, around.checker());
        this.contacts = books.contacts(network, around.keyring());
        this.histories = new Histories(network, connection.chain(), this::labels, proposals);
    }

    /** The sandbox is on this disk already, so only a real chain's answers are remembered. */
    static Session open(Connection connection, Surroundings around) {
        Source live = Source.of(connection.chain());
        Optional<AnswerMemory> memory = Optional.of(connection.network())
                .filter(network -> !network.isSandbox())
                .map(network -> Books.of(network, around.home()).cache(around.clock()));
        return new Session(
                connection,
                around,
                memory,
                memory.map(kept -> kept.recording(live)).orElse(live),
                false);
    }

    /** Reads from the chain, and remembers what it said. */
    public <T> T live(Function<Session, T> reading) {
        T value = reading.apply(this);
        memory.ifPresent(AnswerMemory::saveIfDue);
        return value;
    }

    /** Reads from the chain, or if that is away, from what it said before. */
    public <T> Reading<T> liveOrRemembered(Function<Session, T> reading) {
        try {
            return new Reading<>(live(reading), Optional.empty(), Optional.empty());
        } catch (ChainException away) {
            Reading<T> kept = remembered(reading).orElseThrow(() -> away);
            return new Reading<>(kept.value(), kept.remembered(), Optional.of(Problem.of(away)));
        }
    }

    /** Reads from what the chain said before, if all of it is remembered. */
    public <T> Optional<Reading<T>> remembered(Function<Session, T> reading) {
        return memory.flatMap(kept ->
                kept.replay(source -> reading.apply(new Session(connection, around, Optional.empty(), source, true))));
    }

    /** Whether this is the session that a reading from memory is given, which can ask the chain nothing new. */
    public boolean isReplaying() {
        return replaying;
    }

    public Instant now() {
        return around.clock().instant();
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

    /** Why the chain could not be opened, in a session that is {@linkplain Caucus#sessionForKeys only for keys}. */
    public Optional<Problem> obstacle() {
        return chain() instanceof UnopenedSandbox unopened ? Optional.of(unopened.obstacle()) : Optional.empty();
    }

    public SandboxControls sandbox() {
        if (chain() instanceof UnopenedSandbox unopened) {
            throw unopened.failure();
        }
        return connection
                .controls()
                .orElseThrow(() -> new Refusal(
                        "Only the sandbox can do that, not " + network().name() + "."));
    }

    public List<Identity> identities() {
        return around.keyring().identities(network());
    }

    public Identity identity(String nameOrAddress) {
        return around.keyring().identity(network(), nameOrAddress);
    }

    /** The identity of that name or address, or else any address of the network, whose key is then taken to be elsewhere. */
    public Identity identityOrAddress(String typed) {
        try {
            return identity(typed);
        } catch (Refusal notKept) {
            try {
                Address address = labels().resolve(network(), typed);
                return identities().stream()
                        .filter(kept -> network().isHex(typed) && kept.address().equals(address))
                        .findFirst()
                        .orElseGet(() -> Identity.elsewhere(address));
            } catch (BadValueException notAnAddress) {
                throw notKept;
            }
        }
    }

    public Labels labels() {
        return contacts.labels();
    }

    public Vocabulary vocabulary() {
        return new Vocabulary(network(), assessor.newLookup(), labels());
    }

    public Assessor assessor() {
        return assessor;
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

    public ProposalLister lister() {
        return lister;
    }

    public Voting voting() {
        return voting;
    }

    public Requests requests() {
        return new Requests(
                network(),
                chain(),
                node,
                requestBook,
                transactions,
                assessor,
                accounts,
                proposals,
                prover(),
                around.clock());
    }

    public Prover prover() {
        return new Prover(network(), chain(), around.sleeper());
    }

    public Inbox inbox() {
        return new Inbox(network(), around.networks(), chain(), requestBook, transactions, assessor, around.clock());
    }

    public ProposalFiles proposalFiles() {
        return new ProposalFiles(network(), accounts, proposals, assessor, this::labels);
    }

    public Composer composer() {

        return new Composer(
                Kinds.ALL,
                books.drafts(around.clock()),
                new Contexts(network(), node, accounts, hosts, controllerBook::of, this::labels),
                schemas(),
                codes);
    }

    public InterchainReader interchain() {
        return new InterchainReader(network(), node, searches, hosts, packets, controllerBook, this::labels);
    }

    public Controllers controllers() {
        return new Controllers(network(), node, hosts, controllerBook, transactions);
    }

    public AbstractAccounts abstractAccounts() {
        return new AbstractAccounts(network(), node, around.keyring(), transactions, this::labels);
    }

    public Authority authority() {
        return new Authority(network(), node, transactions, this::labels);
    }

    public Compliance compliance() {
        return new Compliance(network(), node, around.keyring(), transactions, books.policies(), this::labels);
    }

    public Notary notary() {
        return new Notary(network(), node, transactions, this::labels);
    }

    public Funds funds() {
        return funds;
    }

    public Nfts nfts() {
        return new Nfts(network(), node, transactions, book::all);
    }

    public NftStaking nftStaking() {
        return new NftStaking(network(), chain(), node, transactions);
    }

    public BoundAccounts boundAccounts() {
        return new BoundAccounts(network(), node, transactions, this::labels);
    }

    public Stakes stakes() {
        return new Stakes(node);
    }

    public Contacts contacts() {
        return contacts;
    }

    public Histories histories() {
        return histories;
    }

    public Codes codes() {
        return codes;
    }

    public Contracts contracts() {
        return new Contracts(network(), node, schemas());
    }

    public ContractCalls contractCalls() {
        return new ContractCalls(node, schemas(), transactions);
    }

    private Schemas schemas() {
        return new Schemas(around.home().schemas());
    }

    /** This network, as the host of another's interchain accounts. */
    Host asHost() {
        return new Host(network(), node, searches, labels());
    }

    void close() {
        memory.ifPresent(AnswerMemory::save);
        connection.disconnect().run();
    }
}
