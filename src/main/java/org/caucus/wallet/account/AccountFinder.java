package org.caucus.wallet.account;

import java.util.List;
import java.util.Optional;
import org.caucus.chain.Chain;
import org.caucus.chain.Condition;
import org.caucus.chain.TxSearch;
import org.caucus.cosmos.Address;
import org.caucus.protocol.membership.MembershipQuery;
import org.caucus.protocol.proxy.WalletQuery;
import org.caucus.protocol.vote.VoteConfig;
import org.caucus.protocol.vote.VoteQuery;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Node;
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
        Address wallet = walletOf(address)
                .filter(found -> ContractKind.WALLET.isAt(node, found))
                .orElseThrow(() -> notAnAccount(address));
        // Anyone can make a Vote that names a Wallet. Only one that the Wallet obeys belongs to it.
        Address vote = node.smart(wallet, new WalletQuery.AdminList()).admins().stream()
                .filter(admin -> ContractKind.VOTE.isAt(node, admin)
                        && wallet.equals(config(admin).walletAddr()))
                .findFirst()
                .orElseThrow(() -> new Refusal("The Wallet " + wallet + " has no Vote contract among its admins."));
        Account account = new Account(
                name,
                wallet,
                config(vote).groupAddr(),
                vote,
                controllerOf(wallet).orElse(null));
        if (!account.labels().containsKey(address)) {
            throw new Refusal(address + " names the Wallet " + wallet + ", but has no power over it.");
        }
        return account;
    }

    private Optional<Address> walletOf(Address address) {
        return ContractKind.of(node, address).flatMap(kind -> switch (kind) {
            case WALLET -> Optional.of(address);
            case VOTE -> Optional.ofNullable(config(address).walletAddr());
            case MEMBERSHIP ->
                Optional.ofNullable(
                        node.smart(address, new MembershipQuery.Admin()).admin());
            case FACTORY, CW20 -> Optional.empty();
        });
    }

    /** No contract links to the controller, but the Factory that made the Wallet named both in one event. */
    private Optional<Address> controllerOf(Address wallet) {
        Address creator = Address.parse(node.contractInfo(wallet).getCreator());
        List<Condition> creation = List.of(
                Condition.equal("wasm._contract_address", creator), Condition.equal("wasm.wallet_addr", wallet));
        return chain.search(new TxSearch(creation, 1, 1, false)).transactions().stream()
                .flatMap(result -> ContractEvent.of(result, creator))
                .filter(event -> event.value("wallet_addr").equals(Optional.of(wallet.toString())))
                .flatMap(event -> event.value("ica_controller").stream())
                .map(Address::parse)
                .findFirst();
    }

    private VoteConfig config(Address vote) {
        return node.smart(vote, new VoteQuery.Config());
    }

    private static Refusal notAnAccount(Address address) {
        return new Refusal(address + " is not the Wallet, Vote or Membership contract of an account.");
    }
}
