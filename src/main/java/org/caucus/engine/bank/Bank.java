package org.caucus.engine.bank;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.util.List;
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
import org.caucus.cosmos.proto.bank.MsgMultiSend;
import org.caucus.cosmos.proto.bank.MsgMultiSendResponse;
import org.caucus.cosmos.proto.bank.MsgSend;
import org.caucus.cosmos.proto.bank.MsgSendResponse;
import org.caucus.cosmos.proto.bank.QueryAllBalancesRequest;
import org.caucus.cosmos.proto.bank.QueryAllBalancesResponse;
import org.caucus.cosmos.proto.bank.QueryBalanceRequest;
import org.caucus.cosmos.proto.bank.QueryBalanceResponse;
import org.caucus.cosmos.proto.bank.QueryDenomMetadataRequest;
import org.caucus.cosmos.proto.bank.QueryDenomMetadataResponse;
import org.caucus.cosmos.proto.bank.QueryDenomsMetadataResponse;
import org.caucus.cosmos.proto.bank.QuerySupplyOfRequest;
import org.caucus.cosmos.proto.bank.QuerySupplyOfResponse;
import org.caucus.cosmos.proto.base.PageResponse;
import org.caucus.engine.auth.Auth;
import org.caucus.engine.core.ChainModule;
import org.caucus.engine.core.ChainSpec;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Router;
import org.caucus.engine.core.StorePage;
import org.caucus.engine.store.KeyRange;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.cw.StorageKeys;

/** Keeps the coins. Only {@link #mint} and {@link #burn} change how many there are. */
public final class Bank implements ChainModule {

    private static final String NAME = "bank";

    /** Modules that count on their balance being what they made it. As in wasmd, gov is not among them. */
    private static final List<String> CLOSED_MODULES = List.of(
            "fee_collector",
            "distribution",
            "bonded_tokens_pool",
            "not_bonded_tokens_pool",
            "wasm",
            "transfer",
            "notary");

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
        router.onMessage(MsgMultiSend.parser(), Bank::senderOf, this::multiSend);
        router.onQuery(Endpoints.BALANCE, Bank::balance);
        router.onQuery(Endpoints.ALL_BALANCES, Bank::allBalances);
        router.onQuery(Endpoints.SUPPLY_OF, Bank::supplyOf);
        router.onQuery(Endpoints.DENOM_METADATA, Bank::denomMetadata);
        router.onQuery(
                Endpoints.DENOMS_METADATA,
                (context, request) -> QueryDenomsMetadataResponse.newBuilder()
                        .addMetadatas(metadata(context.chain().feeToken()))
                        .setPagination(PageResponse.newBuilder().setTotal(1))
                        .build());
    }

    /** Whether users may not send coins to the address. */
    public static boolean isBlocked(ChainSpec chain, Address recipient) {
        return CLOSED_MODULES.stream().map(chain::moduleAddress).anyMatch(recipient::equals);
    }

    public Coins holdings(Context context, Address holder) {
        return new Coins(balances(context, holder)
                .scan(KeyRange.ALL, KvStore.Order.ASCENDING)
                .map(Bank::coin)
                .toList());
    }

    public Coin held(Context context, Address holder, String denom) {
        return read(balances(context, holder), denom);
    }

    /** Moves coins without a {@code transfer} event, as staking and unstaking do. */
    public void move(Context context, Address spender, Address receiver, Coins amount) {
        debit(context, spender, amount);
        credit(context, receiver, amount);
    }

    public void transfer(Context context, Address sender, Address recipient, Coins amount) {
        move(context, sender, recipient, amount);
        context.emit(transferEvent(sender, recipient, amount));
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
        Coins amount = positive(message.getAmountList());
        requireOpen(context, recipient);
        transferAndAnnounce(context, sender, recipient, amount);
        return MsgSendResponse.getDefaultInstance();
    }

    private static String senderOf(MsgMultiSend message) {
        return message.getInputsCount() == 0 ? "" : message.getInputs(0).getAddress();
    }

    private MsgMultiSendResponse multiSend(Context context, MsgMultiSend message) {
        record Payment(Address recipient, Coins amount) {}
        if (message.getInputsCount() > 1) {
            throw new Failure(ErrorCode.MULTIPLE_SENDERS);
        }
        if (message.getOutputsCount() == 0) {
            throw new Failure(ErrorCode.NO_OUTPUTS);
        }
        Address sender = context.chain().address("input", senderOf(message));
        Coins total = positive(message.getInputs(0).getCoinsList());
        List<Payment> payments = message.getOutputsList().stream()
                .map(output -> new Payment(
                        context.chain().address("output", output.getAddress()), positive(output.getCoinsList())))
                .toList();
        if (!total.equals(Coins.sum(payments.stream()
                .flatMap(payment -> payment.amount().list().stream())
                .toList()))) {
            throw new Failure(ErrorCode.INPUTS_DIFFER_FROM_OUTPUTS);
        }
        payments.forEach(payment -> requireOpen(context, payment.recipient()));

        context.emit(Event.of("message").with("sender", sender));
        debit(context, sender, total);
        for (Payment payment : payments) {
            credit(context, payment.recipient(), payment.amount());
            context.emit(transferEvent(sender, payment.recipient(), payment.amount()));
        }
        return MsgMultiSendResponse.getDefaultInstance();
    }

    /** Reads the coins of a message, of which there must be some. */
    public static Coins positive(List<org.caucus.cosmos.proto.base.Coin> coins) {
        Coins amount = Failure.as(ErrorCode.INVALID_COINS, () -> Coins.fromProto(coins));
        if (amount.isEmpty()) {
            throw new Failure(ErrorCode.INVALID_COINS, "the amount is empty");
        }
        return amount;
    }

    private static void requireOpen(Context context, Address recipient) {
        if (isBlocked(context.chain(), recipient)) {
            throw new Failure(ErrorCode.UNAUTHORIZED, recipient + " is not allowed to receive funds");
        }
    }

    private static Event transferEvent(Address sender, Address recipient, Coins amount) {
        return Event.of("transfer")
                .with("recipient", recipient)
                .with("sender", sender)
                .with("amount", amount);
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
            response.addBalances(coin(entry).toProto());
        }
        return response.build();
    }

    private static QuerySupplyOfResponse supplyOf(Context context, QuerySupplyOfRequest request) {
        return QuerySupplyOfResponse.newBuilder()
                .setAmount(read(supply(context), request.getDenom()).toProto())
                .build();
    }

    private static QueryDenomMetadataResponse denomMetadata(Context context, QueryDenomMetadataRequest request) {
        Token token = context.chain().feeToken();
        if (!request.getDenom().equals(token.denom())) {
            throw new Failure(ErrorCode.KEY_NOT_FOUND, "client metadata for denom " + request.getDenom());
        }
        return QueryDenomMetadataResponse.newBuilder()
                .setMetadata(metadata(token))
                .build();
    }

    private static Metadata metadata(Token token) {
        String display = token.symbol().toLowerCase(Locale.ROOT);
        return Metadata.newBuilder()
                .setBase(token.denom())
                .setDisplay(display)
                .setSymbol(token.symbol())
                .addDenomUnits(DenomUnit.newBuilder().setDenom(token.denom()))
                .addDenomUnits(DenomUnit.newBuilder().setDenom(display).setExponent(token.decimals()))
                .build();
    }

    private static KvStore balances(Context context, Address holder) {
        return context.store(NAME).prefixed(Bytes.utf8("balance/").concat(StorageKeys.prefix(holder.bytes())));
    }

    private static KvStore supply(Context context) {
        return context.store(NAME).prefixed(Bytes.utf8("supply/"));
    }

    private static Coin coin(KvStore.Entry balance) {
        return new Coin(balance.key().toStringUtf8(), number(balance.value()));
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
