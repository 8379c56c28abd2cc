package org.caucus.wallet.account;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.chain.Chain;
import org.caucus.chain.ChainException;
import org.caucus.chain.Condition;
import org.caucus.chain.TxSearch;
import org.caucus.cosmos.Address;
import org.caucus.protocol.ica.ControllerQuery;
import org.caucus.protocol.membership.MembershipQuery;
import org.caucus.protocol.nft.StakingQuery;
import org.caucus.protocol.proxy.WalletQuery;
import org.caucus.protocol.vote.StockConfig;
import org.caucus.protocol.vote.VoteConfig;
import org.caucus.protocol.vote.VoteQuery;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.signing.ContractEvent;

/** Works out a whole account from one of its addresses, by following the links that the contracts keep. */
final class AccountFinder {

    private final Chain chain;
    private final Node node;

    AccountFinder(Chain chain) {
        this.chain = chain;
        this.node = new Node(chain);
    }

    Account find(String name, Address address) {
        ContractKind kind = ContractKind.of(node, address).orElseThrow(() -> notAnAccount(address));
        Account account = switch (kind) {
            case WALLET, VOTE ->
                around(name, address)
                        .orElseThrow(
                                () -> new Refusal("The Wallet " + address + " has no Vote contract among its admins."));
            case MEMBERSHIP -> ofGroup(name, address);
            case CONTROLLER -> ofController(name, address);
            case DAO_CORE -> new DaoFinder(node).ofCore(name, address);
            case DAO_PROPOSALS -> new DaoFinder(node).ofModule(name, address);
            case DAO_PRE_PROPOSE, DAO_PART ->
                throw new Refusal(address + " is only one of a DAO's modules. Give the DAO's own address.");
            case STAKING, STAKERS -> ofStaking(name, address);
            case FACTORY, CW20, CW721, TBA_REGISTRY, TBA_ACCOUNT, KEY_ACCOUNT, ADAPTER, VERIFIER, NOTARY_ALLOWLIST ->
                throw notAnAccount(address);
        };
        if (!account.labels().containsKey(address)
                && !StakingContract.governing(node, account).equals(Optional.of(address))) {
            throw new Refusal(address + " names the Wallet " + account.wallet() + ", but has no power over it.");
        }
        return account;
    }

    /** The account of a Wallet, a Vote contract or a DAO's core. */
    private Optional<Account> around(String name, Address contract) {
        if (ContractKind.DAO_CORE.isAt(node, contract)) {
            return Optional.of(new DaoFinder(node).ofCore(name, contract));
        }
        if (ContractKind.WALLET.isAt(node, contract)) {
            return admins(contract).stream()
                    .filter(admin -> ContractKind.VOTE.isAt(node, admin))
                    .filter(vote -> nomosConfig(vote)
                            .map(config -> contract.equals(config.walletAddr()))
                            .orElse(true))
                    .findFirst()
                    .map(vote -> assemble(name, contract, vote));
        }
        if (!ContractKind.VOTE.isAt(node, contract)) {
            return Optional.empty();
        }
        Optional<Address> named = nomosConfig(contract).map(VoteConfig::walletAddr);
        if (named.isPresent()) {
            // Anyone can make a Vote that names a Wallet. Only one that the Wallet obeys belongs to it.
            return named.filter(wallet -> ContractKind.WALLET.isAt(node, wallet))
                    .flatMap(wallet -> around(name, wallet));
        }
        return Optional.of(assemble(name, walletOfStock(contract).orElse(contract), contract));
    }

    /** A stock Vote does not name its Wallet, but that Wallet is the admin of its group or of its code, and obeys it. */
    private Optional<Address> walletOfStock(Address vote) {
        Optional<Address> groupAdmin = Optional.ofNullable(stockConfig(vote).groupAddr())
                .flatMap(group -> new Group(node, group).adminIfTold());
        Optional<Address> codeAdmin = Optional.of(node.contractInfo(vote).getAdmin())
                .filter(admin -> !admin.isEmpty())
                .map(Address::parse);
        return Stream.concat(groupAdmin.stream(), codeAdmin.stream())
                .filter(admin ->
                        ContractKind.WALLET.isAt(node, admin) && admins(admin).contains(vote))
                .findFirst();
    }

    private Account ofGroup(String name, Address group) {
        List<Address> hooks = node.askIfServed(Question.smart(group, new MembershipQuery.Hooks()))
                .map(MembershipQuery.HookList::hooks)
                .orElse(List.of());
        return Stream.concat(new Group(node, group).adminIfTold().stream(), hooks.stream())
                .flatMap(contract -> around(name, contract).stream())
                .filter(account -> group.equals(account.membership()))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "The group " + group + " does not lead to a multisig. Give the multisig's own address."));
    }

    private Account ofStaking(String name, Address contract) {
        Address staking = StakingContract.behind(node, contract).orElseThrow(() -> notAnAccount(contract));
        return around(name, node.smart(staking, new StakingQuery.Dao())).orElseThrow(() -> notAnAccount(contract));
    }

    private Account ofController(String name, Address controller) {
        return Optional.ofNullable(
                        node.smart(controller, new ControllerQuery.Ownership()).owner())
                .flatMap(owner -> around(name, owner))
                .map(found ->
                        new Account(name, found.kind(), found.wallet(), found.membership(), found.vote(), controller))
                .orElseThrow(() -> new Refusal("The controller " + controller + " is not owned by an account."));
    }

    private Account assemble(String name, Address wallet, Address vote) {
        Optional<VoteConfig> nomos = nomosConfig(vote);
        if (nomos.isPresent()) {
            return new Account(
                    name,
                    Account.Kind.NOMOS,
                    wallet,
                    nomos.get().groupAddr(),
                    vote,
                    controllerOf(wallet).orElse(null));
        }
        node.version(vote).filter(version -> version.version().startsWith("0.")).ifPresent(old -> {
            throw new Refusal(
                    "%s runs cw-plus %s, and Caucus works with 1.0 and later.".formatted(vote, old.version()));
        });
        Address group = stockConfig(vote).groupAddr();
        return new Account(
                name, group == null ? Account.Kind.CW3_FIXED : Account.Kind.CW3_FLEX, wallet, group, vote, null);
    }

    /** No contract links to the controller, but the Factory that made the Wallet named both in one event. */
    private Optional<Address> controllerOf(Address wallet) {
        Address creator = Address.parse(node.contractInfo(wallet).getCreator());
        List<Condition> creation = List.of(
                Condition.equal("wasm._contract_address", creator), Condition.equal("wasm.wallet_addr", wallet));
        try {
            return chain.search(new TxSearch(creation, 1, 1, false)).transactions().stream()
                    .flatMap(result -> ContractEvent.of(result, creator))
                    .filter(event -> event.value("wallet_addr").equals(Optional.of(wallet.toString())))
                    .flatMap(event -> event.value("ica_controller").stream())
                    .map(Address::parse)
                    .findFirst();
        } catch (ChainException e) {
            if (e.reason() == ChainException.Reason.UNREACHABLE) {
                throw e;
            }
            return Optional.empty();
        }
    }

    /** A Nomos Vote is known by the Wallet in its settings, since it may carry cw3-flex-multisig's name. */
    private Optional<VoteConfig> nomosConfig(Address vote) {
        return node.askIfServed(Question.smart(vote, new VoteQuery.Config()))
                .filter(config -> config.walletAddr() != null);
    }

    private StockConfig stockConfig(Address vote) {
        return StockMultisig.configOf(node, vote).orElseThrow(() -> notAnAccount(vote));
    }

    private List<Address> admins(Address wallet) {
        return node.smart(wallet, new WalletQuery.AdminList()).admins();
    }

    private static Refusal notAnAccount(Address address) {
        return new Refusal(address + " is not the Wallet, Vote or Membership contract of an account.");
    }
}
