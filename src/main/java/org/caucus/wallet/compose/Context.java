package org.caucus.wallet.compose;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Token;
import org.caucus.wallet.account.AccountState;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.ibc.Controller;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.stake.Stakes;
import org.caucus.wallet.words.Amounts;

/**
 * Where actions will run, as read at one moment. All but {@code account} may be another chain's than the account's own.
 *
 * @param sender whose messages they are
 * @param balances the sender's
 * @param restrictions what the contracts that pass the messages on cannot do
 * @param account the one that votes on them
 * @param controllers those that the user keeps for the account
 * @param through the controller that sends them to its host, if they run there
 */
public record Context(
        Network network,
        Node node,
        Labels labels,
        Address sender,
        Coins balances,
        Restrictions restrictions,
        AccountState account,
        List<Address> controllers,
        Optional<Controller> through) {

    /** Reads an address of this chain, or one of the user's names. */
    public Address address(String typed) {
        return labels.resolve(network, typed);
    }

    public Amounts amounts() {
        return network.amounts();
    }

    /** The fee token, then every other that the sender holds, each as {@link #typable}. */
    public List<Token> tokens() {
        return Stream.concat(
                        Stream.of(network.feeToken().denom()),
                        balances.list().stream().map(Coin::denom))
                .distinct()
                .map(this::typable)
                .toList();
    }

    /** The token of a denomination if its symbol names no other, and otherwise its base units. */
    public Token typable(String denom) {
        Token token = amounts().token(denom);
        try {
            return amounts().unit(token.symbol()).equals(token) ? token : Token.unnamed(denom);
        } catch (BadValueException ambiguous) {
            return Token.unnamed(denom);
        }
    }

    /** How much of the token there is to spend, in words. */
    public Note available(Token token) {
        return Note.info("Available: " + amounts().format(new Coin(token.denom(), balances.amountOf(token.denom()))));
    }

    public Stakes stakes() {
        return new Stakes(node);
    }
}
