package org.caucus.wallet.tba;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Transactions;

/** What a user sees of the network's token-bound accounts, and what a key does with them. Each step gives the account afterwards. */
public record BoundAccounts(Network network, Node node, Transactions transactions, Supplier<Labels> labels) {
    /** An account as a gallery shows it. Its assets are absent where too many accounts were asked for. */
    public record Glance(Address address, Optional<BoundAssets> assets) {}

    /** Each takes several queries. */
    private static final int MOST_READ = 48;

    public TbaRegistry registry() {
        return TbaRegistry.of(network, node);
    }

    public SmartContract contract(Address address) {
        return new SmartContract(node, address);
    }

    public Binding binding(TokenInfo token) {
        return new BoundReader(node).binding(registry().address(), token);
    }

    /** By id, for those of the NFTs that have an account; none on a network without a registry. */
    public Map<String, Glance> glance(String collection, List<String> ids) {
        if (network.tbaRegistry() == null || ids.isEmpty()) {
            return Map.of();
        }
        Map<String, Address> listed = new HashMap<>();
        registry()
                .list(Optional.of(collection))
                .forEach(entry -> listed.put(entry.token().id(), entry.address()));
        Map<String, Glance> found = new HashMap<>();
        for (String id : ids) {
            Address address = listed.get(id);
            if (address != null) {
                found.put(
                        id,
                        new Glance(
                                address,
                                Optional.of(address)
                                        .filter(any -> found.size() < MOST_READ)
                                        .map(new BoundReader(node)::assets)));
            }
        }
        return found;
    }

    public PreparedTx<BoundAccount> create(Identity holder, TokenInfo token, Coins gift, boolean withKey) {
        BoundOrders orders = orders(BoundStep.CREATE, holder, token);
        return prepare(BoundStep.CREATE, holder, token, orders.create(gift, withKey), onCreation(orders.fee(gift)));
    }

    /** The review tells what the old account would strand. */
    public PreparedTx<BoundAccount> reset(Identity holder, TokenInfo token, Coins gift, boolean withKey) {
        BoundOrders orders = orders(BoundStep.RESET, holder, token);
        return prepare(BoundStep.RESET, holder, token, orders.reset(gift, withKey), onCreation(orders.fee(gift)));
    }

    public PreparedTx<BoundAccount> send(Identity owner, TokenInfo token, Address recipient, Coin amount) {
        return prepare(
                BoundStep.SPEND,
                owner,
                token,
                orders(BoundStep.SPEND, owner, token).send(recipient, amount),
                List.of());
    }

    public PreparedTx<BoundAccount> give(Identity owner, TokenInfo token, TokenInfo held, Address recipient) {
        BoundOrders orders = orders(BoundStep.SPEND, owner, token);
        // An account can hold a cw721 NFT without knowing of it, so there only the trial tells.
        if (!orders.binding().existing().assets().nfts().contains(held)
                && !held.collection().startsWith(network.prefix() + "1")) {
            throw new Refusal("The account does not hold " + Binding.nameOf(held) + ".");
        }
        return prepare(BoundStep.SPEND, owner, token, orders.give(held, recipient), List.of());
    }

    public PreparedTx<BoundAccount> freeze(Identity signer, TokenInfo token) {
        return prepare(
                BoundStep.FREEZE,
                signer,
                token,
                orders(BoundStep.FREEZE, signer, token).freeze(),
                List.of());
    }

    public PreparedTx<BoundAccount> unfreeze(Identity owner, TokenInfo token) {
        return prepare(
                BoundStep.UNFREEZE,
                owner,
                token,
                orders(BoundStep.UNFREEZE, owner, token).unfreeze(),
                List.of());
    }

    public PreparedTx<BoundAccount> takeOver(Identity holder, TokenInfo token) {
        return prepare(
                BoundStep.TAKE_OVER,
                holder,
                token,
                orders(BoundStep.TAKE_OVER, holder, token).takeOver(),
                List.of(
                        Note.info(
                                "What earlier owners have arranged stays: allowances, fee grants, and where staking rewards are paid.")));
    }

    private BoundOrders orders(BoundStep step, Identity signer, TokenInfo token) {
        BoundOrders orders = BoundOrders.of(network, node, signer.address(), token);
        orders.binding().require(step, signer.address(), labels.get());
        return orders;
    }

    private List<Note> onCreation(Coins fee) {
        List<Note> notes =
                new ArrayList<>(List.of(Note.info("Whoever gets the NFT gets the account, and all that is in it.")));
        if (!fee.isEmpty()) {
            notes.add(Note.info("The registry keeps " + network.amounts().format(fee.list()) + " as its fee."));
        }
        return notes;
    }

    private PreparedTx<BoundAccount> prepare(
            BoundStep step, Identity signer, TokenInfo token, CosmosMsg message, List<Note> notes) {
        return transactions.prepare(new Intent<>(
                step.heading(token),
                signer,
                List.of(message),
                notes,
                result -> binding(token).existing()));
    }
}
