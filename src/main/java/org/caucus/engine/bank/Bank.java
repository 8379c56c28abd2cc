package org.caucus.engine.bank;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.util.Locale;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.proto.bank.DenomUnit;
import org.caucus.cosmos.proto.bank.Metadata;
import org.caucus.cosmos.proto.bank.MsgSend;
import org.caucus.cosmos.proto.bank.MsgSendResponse;
import org.caucus.cosmos.proto.bank.QueryAllBalancesRequest;
import org.caucus.cosmos.proto.bank.QueryAllBalancesResponse;
import org.caucus.cosmos.proto.bank.QueryBalanceRequest;
import org.caucus.cosmos.proto.bank.QueryBalanceResponse;
import org.caucus.cosmos.proto.bank.QueryDenomsMetadataResponse;
import org.caucus.cosmos.proto.bank.QuerySupplyOfRequest;
import org.caucus.cosmos.proto.bank.QuerySupplyOfResponse;
import org.caucus.engine.auth.Auth;
import org.caucus.engine.core.ChainModule;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Router;
import org.caucus.engine.core.StorePage;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.cw.StorageKeys;

/** Keeps the coins. Only {@link #mint} and {@link #burn} change how many there are. */
public final class Bank implements ChainModule {

    private static final String NAME = "bank";

    private final Auth auth;

    public Bank(Auth auth) {
        this.auth = auth;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void register(Router router) {
        router.onMessage(MsgSend.parser(), MsgSend::getFromAddress, this::send);
        router.onQuery(Endpoints.BALANCE, Bank::balance);
        router.onQuery(Endpoints.ALL_BALANCES, Bank::allBalances);
        router.onQuery(Endpoints.SUPPLY_OF, Bank::supplyOf);
        router.onQuery(
                Endpoints.DENOMS_METADATA,
                (context, request) -> metadata(context.chain().feeToken()));
    }

    public void transfer(Context context, Address sender, Address recipient, Coins amount) {
        debit(context, sender, amount);
        credit(context, recipient, amount);
        context.emit(Event.of("transfer")
                .with("recipient", recipient)
                .with("sender", sender)
                .with("amount", amount));
    }

    /** A transfer as the SDK's own modules make it, which also names its sender in a {@code message} event. */
    public void transferAndAnnounce(Context context, Address sender, Address recipient, Coins amount) {
        transfer(context, sender, recipient, amount);
        context.emit(Event.of("message").with("sender", sender));
    }

    public void mint(Context context, Address minter, Coins amount) {
        amount.list().forEach(coin -> add(supply(context), coin.denom(), coin.amount()));
        credit(context, minter, amount);
        context.emit(Event.of("coinbase").with("minter", minter).with("amount", amount));
    }

    public void burn(Context context, Address burner, Coins amount) {
        debit(context, burner, amount);
        amount.list()
                .forEach(
                        coin -> add(supply(context), coin.denom(), coin.amount().negate()));
        context.emit(Event.of("burn").with("burner", burner).with("amount", amount));
    }

    private MsgSendResponse send(Context context, MsgSend message) {
        Address sender = context.chain().address("from", message.getFromAddress());
        Address recipient = context.chain().address("to", message.getToAddress());
        Coins amount = Failure.as(ErrorCode.INVALID_COINS, () -> Coins.fromProto(message.getAmountList()));
        if (amount.isEmpty()) {
            throw new Failure(ErrorCode.INVALID_COINS, "the amount is empty");
        }
        transferAndAnnounce(context, sender, recipient, amount);
        return MsgSendResponse.getDefaultInstance();
    }

    private static void debit(Context context, Address spender, Coins amount) {
        KvStore balances = balances(context, spender);
        for (Coin coin : amount.list()) {
            Coin held = read(balances, coin.denom());
            if (held.amount().compareTo(coin.amount()) < 0) {
                throw new Failure(
                        ErrorCode.INSUFFICIENT_FUNDS, "spendable balance " + held + " is smaller than " + coin);
            }
            write(balances, coin.denom(), held.amount().subtract(coin.amount()));
        }
        context.emit(Event.of("coin_spent").with("spender", spender).with("amount", amount));
    }

    private void credit(Context context, Address receiver, Coins amount) {
        amount.list().forEach(coin -> add(balances(context, receiver), coin.denom(), coin.amount()));
        auth.ensureExists(context, receiver);
        context.emit(Event.of("coin_received").with("receiver", receiver).with("amount", amount));
    }

    private static QueryBalanceResponse balance(Context context, QueryBalanceRequest request) {
        KvStore balances = balances(context, context.chain().address("account", request.getAddress()));
        return QueryBalanceResponse.newBuilder()
                .setBalance(read(balances, request.getDenom()).toProto())
                .build();
    }

    private static QueryAllBalancesResponse allBalances(Context context, QueryAllBalancesRequest request) {
        Address address = context.chain().address("account", request.getAddress());
        StorePage page = StorePage.of(balances(context, address), request.getPagination());
        QueryAllBalancesResponse.Builder response =
                QueryAllBalancesResponse.newBuilder().setPagination(page.pagination());
        for (KvStore.Entry entry : page.entries()) {
            response.addBalances(new Coin(entry.key().toStringUtf8(), number(entry.value())).toProto());
        }
        return response.build();
    }

    private static QuerySupplyOfResponse supplyOf(Context context, QuerySupplyOfRequest request) {
        return QuerySupplyOfResponse.newBuilder()
                .setAmount(read(supply(context), request.getDenom()).toProto())
                .build();
    }

    private static QueryDenomsMetadataResponse metadata(Token token) {
        String display = token.symbol().toLowerCase(Locale.ROOT);
        Metadata.Builder metadata = Metadata.newBuilder()
                .setBase(token.denom())
                .setDisplay(display)
                .setSymbol(token.symbol())
                .addDenomUnits(DenomUnit.newBuilder().setDenom(token.denom()))
                .addDenomUnits(DenomUnit.newBuilder().setDenom(display).setExponent(token.decimals()));
        return QueryDenomsMetadataResponse.newBuilder().addMetadatas(metadata).build();
    }

    private static KvStore balances(Context context, Address holder) {
        return context.store(NAME).prefixed(Bytes.utf8("balance/").concat(StorageKeys.prefix(holder.bytes())));
    }

    private static KvStore supply(Context context) {
        return context.store(NAME).prefixed(Bytes.utf8("supply/"));
    }

    private static Coin read(KvStore amounts, String denom) {
        return new Coin(denom, amounts.get(Bytes.utf8(denom)).map(Bank::number).orElse(BigInteger.ZERO));
    }

    private static void add(KvStore amounts, String denom, BigInteger change) {
        write(amounts, denom, read(amounts, denom).amount().add(change));
    }

    private static void write(KvStore amounts, String denom, BigInteger amount) {
        if (amount.signum() == 0) {
            amounts.delete(Bytes.utf8(denom));
        } else {
            amounts.set(Bytes.utf8(denom), Bytes.utf8(amount.toString()));
        }
    }

    private static BigInteger number(ByteString digits) {
        return new BigInteger(digits.toStringUtf8());
    }
}
