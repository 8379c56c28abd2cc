package org.caucus.engine.builtin.cw20;

import java.math.BigInteger;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.builtin.Key;
import org.caucus.engine.builtin.Table;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.protocol.cw20.Cw20Instantiate;
import org.jspecify.annotations.Nullable;

/** A token's balances and supply. */
final class TokenLedger {

    record Info(
            String name, String symbol, int decimals, BigInteger totalSupply, Cw20Instantiate.@Nullable Minter mint) {

        Info with(BigInteger newSupply, Cw20Instantiate.@Nullable Minter newMint) {
            return new Info(name, symbol, decimals, newSupply, newMint);
        }
    }

    static final Item<Info> INFO = new Item<>("token_info", Info.class);
    private static final Table<Address, BigInteger> BALANCES = new Table<>("balance", Key.ADDRESS, BigInteger.class);

    private static final int AMOUNT_BITS = 128;

    private TokenLedger() {}

    static BigInteger balance(Env env, Address holder) {
        return BALANCES.find(env, env.valid(holder)).orElse(BigInteger.ZERO);
    }

    static List<Address> holders(Env env, @Nullable String after, @Nullable Uint64 limit) {
        return BALANCES.pageAfterText(env, after, limit).map(Table.Row::key).toList();
    }

    static void move(Env env, Address from, Address to, BigInteger amount) {
        BALANCES.save(env, from, minus(balance(env, from), amount));
        credit(env, to, amount);
    }

    static void credit(Env env, Address to, BigInteger amount) {
        BALANCES.save(env, to, plus(balance(env, to), amount));
    }

    static void raiseSupply(Env env, BigInteger amount) {
        Info info = INFO.load(env);
        INFO.save(env, info.with(plus(info.totalSupply(), amount), info.mint()));
    }

    static void burn(Env env, Address from, BigInteger amount) {
        BALANCES.save(env, from, minus(balance(env, from), amount));
        Info info = INFO.load(env);
        INFO.save(env, info.with(minus(info.totalSupply(), amount), info.mint()));
    }

    static boolean isOverCap(Env env) {
        Info info = INFO.load(env);
        return info.mint() != null
                && info.mint().cap() != null
                && info.totalSupply().compareTo(info.mint().cap()) > 0;
    }

    static BigInteger plus(BigInteger amount, BigInteger more) {
        BigInteger sum = amount.add(more);
        if (sum.bitLength() > AMOUNT_BITS) {
            throw new ContractError("Overflow: Cannot Add with given operands");
        }
        return sum;
    }

    static BigInteger minus(BigInteger amount, BigInteger less) {
        if (amount.compareTo(less) < 0) {
            throw new ContractError("Overflow: Cannot Sub with given operands");
        }
        return amount.subtract(less);
    }
}
