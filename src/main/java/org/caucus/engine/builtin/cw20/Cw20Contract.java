package org.caucus.engine.builtin.cw20;

import com.fasterxml.jackson.databind.node.NullNode;
import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw20.Cw20Execute;
import org.caucus.protocol.cw20.Cw20Hook;
import org.caucus.protocol.cw20.Cw20Instantiate;
import org.caucus.protocol.cw20.Cw20Query;
import org.jspecify.annotations.Nullable;

/** A fungible token with allowances and an optional minter. */
public final class Cw20Contract extends BuiltinContract<Cw20Instantiate, Cw20Execute, Cw20Query> {

    private record Migrate() {}

    public Cw20Contract() {
        super("cw20", "2.0.0", Cw20Instantiate.class, Cw20Execute.class, Cw20Query.class);
    }

    @Override
    protected Response onInstantiate(Env env, Caller caller, Cw20Instantiate token) {
        checkFacts(token);
        require(token.marketing() == null, "The built-in token keeps no marketing information");
        long holders = token.initialBalances().stream()
                .map(Cw20Instantiate.Holding::address)
                .distinct()
                .count();
        require(holders == token.initialBalances().size(), "Duplicate initial balance addresses");
        TokenLedger.INFO.save(
                env,
                new TokenLedger.Info(token.name(), token.symbol(), token.decimals(), BigInteger.ZERO, token.mint()));
        for (Cw20Instantiate.Holding holding : token.initialBalances()) {
            TokenLedger.credit(env, holding.address(), holding.amount());
            TokenLedger.raiseSupply(env, holding.amount());
        }
        if (TokenLedger.isOverCap(env)) {
            throw ContractError.generic("Initial supply greater than cap");
        }
        if (token.mint() != null) {
            env.valid(token.mint().minter());
        }
        return Response.EMPTY;
    }

    private static void checkFacts(Cw20Instantiate token) {
        if (token.decimals() < 0 || token.decimals() > 255) {
            throw unreadable(Cw20Instantiate.class, "the decimals are not a number from 0 to 255");
        }
        int nameBytes = Bytes.utf8(token.name()).size();
        if (nameBytes < 3 || nameBytes > 50) {
            throw ContractError.generic("Name is not in the expected format (3-50 UTF-8 bytes)");
        }
        if (!token.symbol().matches("[a-zA-Z-]{3,12}")) {
            throw ContractError.generic("Ticker symbol is not in expected format [a-zA-Z\\-]{3,12}");
        }
        if (token.decimals() > 18) {
            throw ContractError.generic("Decimals must not exceed 18");
        }
    }

    @Override
    protected Response onExecute(Env env, Caller caller, Cw20Execute message) {
        Address sender = caller.address();
        if (message instanceof Cw20Execute.Transfer transfer) {
            return move(env, "transfer", sender, transfer.recipient(), transfer.amount())
                    .with("amount", transfer.amount());
        }
        if (message instanceof Cw20Execute.Send send) {
            return move(env, "send", sender, send.contract(), send.amount())
                    .with("amount", send.amount())
                    .sending(notice(send.contract(), sender, send.amount(), send.msg()));
        }
        if (message instanceof Cw20Execute.Burn burn) {
            TokenLedger.burn(env, sender, burn.amount());
            return Response.action("burn").with("from", sender).with("amount", burn.amount());
        }
        if (message instanceof Cw20Execute.Mint mint) {
            requireMinter(env, sender);
            TokenLedger.raiseSupply(env, mint.amount());
            require(!TokenLedger.isOverCap(env), "Minting cannot exceed the cap");
            TokenLedger.credit(env, mint.recipient(), mint.amount());
            return Response.action("mint").with("to", mint.recipient()).with("amount", mint.amount());
        }
        if (message instanceof Cw20Execute.UpdateMinter update) {
            return updateMinter(env, sender, update.newMinter());
        }
        return executeOnAllowance(env, sender, message);
    }

    private static Response executeOnAllowance(Env env, Address sender, Cw20Execute message) {
        if (message instanceof Cw20Execute.IncreaseAllowance more) {
            new Allowances(env, sender).increase(more.spender(), more.amount(), more.expires());
            return allowanceChanged("increase_allowance", sender, more.spender(), more.amount());
        }
        if (message instanceof Cw20Execute.DecreaseAllowance less) {
            new Allowances(env, sender).decrease(less.spender(), less.amount(), less.expires());
            return allowanceChanged("decrease_allowance", sender, less.spender(), less.amount());
        }
        if (message instanceof Cw20Execute.TransferFrom transfer) {
            env.valid(transfer.recipient());
            new Allowances(env, transfer.owner()).spend(sender, transfer.amount());
            return move(env, "transfer_from", transfer.owner(), transfer.recipient(), transfer.amount())
                    .with("by", sender)
                    .with("amount", transfer.amount());
        }
        if (message instanceof Cw20Execute.SendFrom send) {
            env.valid(send.contract());
            new Allowances(env, send.owner()).spend(sender, send.amount());
            return move(env, "send_from", send.owner(), send.contract(), send.amount())
                    .with("by", sender)
                    .with("amount", send.amount())
                    .sending(notice(send.contract(), sender, send.amount(), send.msg()));
        }
        if (message instanceof Cw20Execute.BurnFrom burn) {
            new Allowances(env, burn.owner()).spend(sender, burn.amount());
            TokenLedger.burn(env, burn.owner(), burn.amount());
            return Response.action("burn_from")
                    .with("from", burn.owner())
                    .with("by", sender)
                    .with("amount", burn.amount());
        }
        throw unhandled(message);
    }

    @Override
    protected Object onQuery(Env env, Cw20Query query) {
        if (query instanceof Cw20Query.Balance balance) {
            return new Cw20Query.Held(TokenLedger.balance(env, balance.address()));
        }
        if (query instanceof Cw20Query.TokenInfo) {
            TokenLedger.Info info = TokenLedger.INFO.load(env);
            return new Cw20Query.Facts(info.name(), info.symbol(), info.decimals(), info.totalSupply());
        }
        if (query instanceof Cw20Query.Minter) {
            return Objects.requireNonNullElse(TokenLedger.INFO.load(env).mint(), NullNode.getInstance());
        }
        if (query instanceof Cw20Query.Allowance allowance) {
            return new Allowances(env, allowance.owner()).of(allowance.spender());
        }
        if (query instanceof Cw20Query.AllAllowances all) {
            return new Cw20Query.Grants(new Allowances(env, all.owner()).page(all.startAfter(), all.limit()));
        }
        if (query instanceof Cw20Query.AllSpenderAllowances all) {
            return new Cw20Query.Received(
                    Allowances.receivedBy(env, env.valid(all.spender()), all.startAfter(), all.limit()));
        }
        if (query instanceof Cw20Query.AllAccounts all) {
            return new Cw20Query.Holders(TokenLedger.holders(env, all.startAfter(), all.limit()));
        }
        throw unhandled(query);
    }

    @Override
    public Response migrate(Env env, ByteString message) {
        parse(message, Migrate.class);
        requireOwnStorage(env);
        return Response.EMPTY;
    }

    private static Response move(Env env, String action, Address from, Address to, BigInteger amount) {
        TokenLedger.move(env, from, env.valid(to), amount);
        return Response.action(action).with("from", from).with("to", to);
    }

    private static List<CosmosMsg> notice(Address contract, Address sender, BigInteger amount, ByteString message) {
        return List.of(CosmosMsg.execute(contract, new Cw20Hook.Receive(sender, amount, message)));
    }

    private static Response allowanceChanged(String action, Address owner, Address spender, BigInteger amount) {
        return Response.action(action)
                .with("owner", owner)
                .with("spender", spender)
                .with("amount", amount);
    }

    private static Response updateMinter(Env env, Address sender, @Nullable Address successor) {
        Cw20Instantiate.Minter current = requireMinter(env, sender);
        TokenLedger.Info info = TokenLedger.INFO.load(env);
        TokenLedger.INFO.save(
                env,
                info.with(
                        info.totalSupply(),
                        successor == null ? null : new Cw20Instantiate.Minter(env.valid(successor), current.cap())));
        return Response.action("update_minter").with("new_minter", Objects.toString(successor, "None"));
    }

    private static Cw20Instantiate.Minter requireMinter(Env env, Address sender) {
        return Optional.ofNullable(TokenLedger.INFO.load(env).mint())
                .filter(mint -> mint.minter().equals(sender))
                .orElseThrow(ContractError::unauthorized);
    }

    private static void require(boolean condition, String error) {
        if (!condition) {
            throw new ContractError(error);
        }
    }
}
