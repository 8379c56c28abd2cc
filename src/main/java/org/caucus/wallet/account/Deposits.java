package org.caucus.wallet.account;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Token;
import org.caucus.protocol.daodao.DaoDeposit;
import org.caucus.protocol.vote.Deposit;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.words.Amounts;

/** Deposits as they are typed. */
public final class Deposits {

    private static final Pattern CW20 = Pattern.compile("\\s*([0-9]+)\\s*cw20:(\\S+)\\s*");

    private Deposits() {}

    /** Reads a native amount such as {@code 10CAU}, or a cw20 one in base units such as {@code 500cw20:ADDRESS}. */
    public static Deposit parse(Network network, String text, boolean refundIfRejected) {
        Matcher cw20 = CW20.matcher(text);
        if (cw20.matches()) {
            return ofCw20(network.address(cw20.group(2)), cw20.group(1), refundIfRejected);
        }
        return ofCoin(network.amounts().parse(text), refundIfRejected);
    }

    public static Deposit ofCoin(Coin coin, boolean refundIfRejected) {
        return new Deposit(coin.amount(), new Deposit.Denom.Native(coin.denom()), refundIfRejected);
    }

    public static Deposit ofCw20(Address token, String baseUnits, boolean refundIfRejected) {
        BigInteger amount =
                Amounts.parse(baseUnits, Token.unnamed("cw20 base units")).amount();
        return new Deposit(amount, new Deposit.Denom.Cw20(token.toString()), refundIfRejected);
    }

    /** A DAO DAO deposit as cw3 would have it, which knows of none that is never returned. */
    static Deposit of(DaoDeposit deposit) {
        Deposit.Denom denom = deposit.denom() instanceof DaoDeposit.Denom.Cw20 token
                ? new Deposit.Denom.Cw20(token.address().toString())
                : new Deposit.Denom.Native(((DaoDeposit.Denom.Native) deposit.denom()).denom());
        return new Deposit(deposit.amount(), denom, deposit.refundPolicy() == DaoDeposit.Refund.ALWAYS);
    }
}
