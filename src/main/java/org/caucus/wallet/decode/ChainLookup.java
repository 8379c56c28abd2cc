package org.caucus.wallet.decode;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.gov.QueryProposalRequest;
import org.caucus.cosmos.proto.staking.QueryValidatorRequest;
import org.caucus.engine.contract.Contract;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.cw20.Cw20Query;
import org.caucus.protocol.cw721.Cw721Query;
import org.caucus.protocol.daodao.ModuleConfig;
import org.caucus.protocol.daodao.ModuleQuery;
import org.caucus.protocol.daodao.PreProposeQuery;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.protocol.vote.VoteConfig;
import org.caucus.protocol.vote.VoteQuery;
import org.caucus.wallet.account.Docket;
import org.caucus.wallet.account.ProposalPages;
import org.caucus.wallet.account.Stakers;
import org.caucus.wallet.account.StakingContract;
import org.caucus.wallet.ibc.Controller;
import org.caucus.wallet.ibc.Hosts;
import org.caucus.wallet.ibc.Link;
import org.caucus.wallet.identity.Register;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.notary.NotaryReader;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.tba.BoundAccount;
import org.caucus.wallet.tba.BoundReader;
import org.jspecify.annotations.Nullable;

/** Asks a chain, once for each thing. It remembers, so it serves one task. */
public final class ChainLookup implements Lookup {

    private static final int MAX_DECIMALS = 18;

    private final String chainId;
    private final Node node;
    private final Hosts hosts;
    private final Set<ContractKind> passedOver;
    private final Map<Address, Controller> controllers = new HashMap<>();
    private final Map<Address, Optional<Stakers>> stakers = new HashMap<>();
    private final Map<Address, Optional<BoundAccount>> boundAccounts = new HashMap<>();
    private final Map<Address, Optional<Contract>> contracts = new LinkedHashMap<>();
    private final Map<String, Optional<CitedProposal>> proposals = new LinkedHashMap<>();
    private final Map<Address, List<Docket.Item>> dockets = new HashMap<>();
    private final Map<Uint64, Optional<String>> checksums = new LinkedHashMap<>();

    public ChainLookup(String chainId, Node node, Hosts hosts) {
        this(chainId, node, hosts, EnumSet.noneOf(ContractKind.class));
    }

    private ChainLookup(String chainId, Node node, Hosts hosts, Set<ContractKind> passedOver) {
        this.hosts = hosts;
        this.passedOver = passedOver;
        this.chainId = chainId;
        this.node = node;
    }

    @Override
    public Optional<Contract> contract(Address address) {
        return contracts.computeIfAbsent(address, this::identify);
    }

    @Override
    public Optional<CitedProposal> proposal(Address vote, Uint64 id) {
        return proposals.computeIfAbsent(
                vote + "/" + id,
                unknown -> node.askIfServed(Docket.at(node, vote).stored(id))
                        .flatMap(stored -> stored)
                        .map(stored -> cite(vote, id, stored)));
    }

    /** The risk rules know only this chain's accounts, so a multisig or a controller on the host is not opened. */
    @Override
    public Optional<Abroad> abroad(Address address) {
        return Optional.ofNullable(controllers.get(address))
                .flatMap(controller -> controller
                        .account()
                        .flatMap(account -> hosts.read(controller, host -> {
                            Lookup there = new ChainLookup(
                                    host.network().chainId(),
                                    host.node(),
                                    Hosts.NONE,
                                    EnumSet.of(ContractKind.VOTE, ContractKind.DAO_PROPOSALS, ContractKind.CONTROLLER));
                            Vocabulary say = new Vocabulary(host.network(), there, host.labels())
                                    .with(new Labels(Map.of(account, "Interchain account")));
                            return new Abroad(say, Optional.of(host.node().balances(account)));
                        })));
    }

    @Override
    public Optional<Stakers> stakers(Address staking) {
        return stakers.computeIfAbsent(staking, unknown -> Stakers.in(node, staking));
    }

    @Override
    public Optional<BoundAccount> boundAccount(Address registry, TokenInfo token) {
        return new BoundReader(node).accountOf(registry, token);
    }

    @Override
    public Optional<BoundAccount> boundAccountAt(Address address) {
        return boundAccounts.computeIfAbsent(address, unknown -> {
            try {
                return contract(address)
                        .filter(known -> known.kind() == ContractKind.TBA_ACCOUNT)
                        .flatMap(known -> new BoundReader(node).accountAt(address));
            } catch (Refusal onlyCalledSo) {
                return Optional.empty();
            }
        });
    }

    @Override
    public Optional<Register> register() {
        return Optional.of(new Register(node));
    }

    @Override
    public Optional<NotaryReader> notary() {
        return Optional.of(new NotaryReader(node));
    }

    @Override
    public List<Docket.Item> allProposals(Address vote) {
        return dockets.computeIfAbsent(vote, unknown -> new ProposalPages(node, Docket.at(node, vote)).withoutGaps());
    }

    /** For a record that has been read already. */
    public CitedProposal cite(Address vote, Uint64 id, StoredProposal stored) {
        return CitedProposal.of(
                chainId, vote, id, node.timeOf(stored.startHeight().bits()), stored);
    }

    @Override
    public Optional<String> checksum(Uint64 codeId) {
        return checksums.computeIfAbsent(codeId, unknown -> {
            try {
                return Optional.of(Bytes.hex(node.checksum(codeId)));
            } catch (Refusal noSuchCode) {
                return Optional.empty();
            }
        });
    }

    @Override
    public Optional<String> moniker(String operator) {
        QueryValidatorRequest request =
                QueryValidatorRequest.newBuilder().setValidatorAddr(operator).build();
        return node.askIfServed(Question.of(Endpoints.VALIDATOR, request))
                .map(found -> found.getValidator().getDescription().getMoniker());
    }

    @Override
    public Optional<String> govTitle(Uint64 proposalId) {
        QueryProposalRequest request = QueryProposalRequest.newBuilder()
                .setProposalId(proposalId.bits())
                .build();
        return node.askIfServed(Question.of(Endpoints.GOV_PROPOSAL, request))
                .map(found -> found.getProposal().getTitle());
    }

    @Override
    public boolean isHearsay() {
        return false;
    }

    /** All that has been found so far. */
    public Briefing briefing() {
        return new Briefing(
                contracts.values().stream().flatMap(Optional::stream).toList(),
                proposals.values().stream().flatMap(Optional::stream).toList(),
                checksums.entrySet().stream()
                        .flatMap(code ->
                                code.getValue().stream().map(checksum -> new Briefing.Code(code.getKey(), checksum)))
                        .toList());
    }

    /** Tokens and collections go by countless names, so they are known by what they answer. */
    private Optional<Contract> identify(Address address) {
        Optional<ContractKind> kind = ContractKind.of(node, address);
        if (kind.filter(passedOver::contains).isPresent()) {
            return Optional.empty();
        }
        if (kind.equals(Optional.of(ContractKind.ADAPTER))) {
            return new Register(node)
                    .adapter(address)
                    .map(genuine -> new Contract(address, ContractKind.ADAPTER, null, null));
        }
        if (kind.equals(Optional.of(ContractKind.CONTROLLER))) {
            return Optional.of(new Contract(address, ContractKind.CONTROLLER, null, null, remoteOf(address)));
        }
        if (kind.equals(Optional.of(ContractKind.DAO_PROPOSALS))) {
            Address core = node.askIfServed(Question.smart(address, new ModuleQuery.Config()))
                    .map(ModuleConfig::dao)
                    .orElse(null);
            return Optional.of(new Contract(address, ContractKind.DAO_PROPOSALS, null, core));
        }
        if (kind.equals(Optional.of(ContractKind.DAO_PRE_PROPOSE))) {
            return Optional.of(
                    new Contract(address, ContractKind.DAO_PRE_PROPOSE, null, null, null, moduleOf(address)));
        }
        if (kind.isPresent() && kind.get() != ContractKind.CW20) {
            return Optional.of(new Contract(
                    address, kind.get(), null, kind.get() == ContractKind.VOTE ? walletOf(address) : null));
        }
        return node.askIfServed(Question.smart(address, new Cw20Query.TokenInfo()))
                .map(facts -> new Contract(
                        address,
                        ContractKind.CW20,
                        facts.decimals() < 0 || facts.decimals() > MAX_DECIMALS
                                ? null
                                : new Token(address.toString(), facts.symbol(), facts.decimals()),
                        null))
                .or(() -> node.askIfServed(Question.smart(address, new Cw721Query.NumTokens()))
                        .map(count -> new Contract(address, ContractKind.CW721, null, null)))
                .or(() -> Optional.of(address)
                        .filter(unknown -> StakingContract.isAt(node, unknown))
                        .map(staking -> new Contract(address, ContractKind.STAKING, null, null)));
    }

    private @Nullable Address walletOf(Address vote) {
        return node.askIfServed(Question.smart(vote, new VoteQuery.Config()))
                .map(VoteConfig::walletAddr)
                .orElse(null);
    }

    /** Any contract can name a module, so the module must name it too. */
    private @Nullable Address moduleOf(Address gate) {
        return node.askIfServed(Question.smart(gate, new PreProposeQuery.ProposalModule()))
                .filter(module -> node.askIfServed(Question.smart(module, new ModuleQuery.ProposalCreationPolicy()))
                        .equals(Optional.of(new ModuleQuery.Entrance.Through(gate))))
                .orElse(null);
    }

    private @Nullable Remote remoteOf(Address address) {
        try {
            Controller controller = Controller.read(node, address);
            controllers.put(address, controller);
            return new Remote(
                    controller.hostName(),
                    controller.link().map(Link::connection).orElse(""),
                    controller.account().orElse(null),
                    controller.encoding());
        } catch (Refusal onlyCalledSo) {
            return null;
        }
    }
}
