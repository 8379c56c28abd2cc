package org.caucus.wallet.funds;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Transactions;

/** Balances, and payments from a key. */
public final class Funds {

    private final Network network;
    private final Node node;
    private final Transactions transactions;

    public Funds(Network network, Node node, Transactions transactions) {
        this.network = network;
        this.node = node;
        this.transactions = transactions;
    }

    public Coins balances(Address holder) {
        return node.balances(holder);
    }

    public PreparedTx<Coin> send(Identity sender, Address recipient, Coin amount) {
        Coin held = new Coin(amount.denom(), balances(sender.address()).amountOf(amount.denom()));
        if (!held.isZero() && held.amount().compareTo(amount.amount()) < 0) {
            throw new Refusal("%s holds only %s."
                    .formatted(sender.name(), network.amounts().format(held)));
        }
        List<CosmosMsg> messages = List.of(CosmosMsg.send(recipient, Coins.of(amount)));
        return transactions.prepare(new Intent<>(
                "Send " + network.amounts().format(amount), sender, messages, List.of(), result -> amount));
    }
}
