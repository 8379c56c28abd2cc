package org.caucus.engine.auth;

import com.google.protobuf.Message;
import java.util.Optional;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.abstractaccount.AbstractAccount;
import org.caucus.cosmos.proto.auth.BaseAccount;
import org.caucus.cosmos.proto.auth.Bech32PrefixResponse;
import org.caucus.cosmos.proto.auth.QueryAccountRequest;
import org.caucus.cosmos.proto.auth.QueryAccountResponse;
import org.caucus.cosmos.proto.ica.InterchainAccount;
import org.caucus.engine.core.ChainModule;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Counter;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Protobuf;
import org.caucus.engine.core.Router;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.Endpoints;

/** Keeps the accounts. One comes into being when its address first receives coins or becomes a contract. */
public final class Auth implements ChainModule {

    private static final String NAME = "auth";
    private static final Counter ACCOUNT_NUMBERS = new Counter(NAME, Bytes.utf8("count"));

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void register(Router router) {
        router.onQuery(Endpoints.ACCOUNT, this::account);
        router.onQuery(
                Endpoints.BECH32_PREFIX,
                (context, request) -> Bech32PrefixResponse.newBuilder()
                        .setBech32Prefix(context.chain().prefix())
                        .build());
    }

    public Optional<BaseAccount> find(Context context, Address address) {
        return accounts(context).get(address.bytes()).map(bytes -> Protobuf.parse(BaseAccount.parser(), bytes));
    }

    public void save(Context context, Address address, BaseAccount account) {
        accounts(context).set(address.bytes(), account.toByteString());
    }

    public void ensureExists(Context context, Address address) {
        if (find(context, address).isEmpty()) {
            BaseAccount account = BaseAccount.newBuilder()
                    .setAddress(address.toString())
                    .setAccountNumber(ACCOUNT_NUMBERS.take(context))
                    .build();
            save(context, address, account);
        }
    }

    /** Makes an account that no key can sign for, and that belongs to a port of another chain. */
    public void createInterchain(Context context, Address address, String ownerPort) {
        ensureExists(context, address);
        ownerPorts(context).set(address.bytes(), Bytes.utf8(ownerPort));
    }

    public boolean isInterchain(Context context, Address address) {
        return ownerPorts(context).get(address.bytes()).isPresent();
    }

    /** Makes a contract's account one that signs by that contract's word. It keeps its number and its sequence. */
    public void makeAbstract(Context context, Address address) {
        abstractAccounts(context).set(address.bytes(), address.bytes());
    }

    public boolean isAbstract(Context context, Address address) {
        return abstractAccounts(context).get(address.bytes()).isPresent();
    }

    private QueryAccountResponse account(Context context, QueryAccountRequest request) {
        Address address = context.chain().address("account", request.getAddress());
        BaseAccount account = find(context, address)
                .orElseThrow(() -> new Failure(ErrorCode.KEY_NOT_FOUND, "account " + address + " not found"));
        return QueryAccountResponse.newBuilder()
                .setAccount(Anys.pack(typed(context, address, account)))
                .build();
    }

    private Message typed(Context context, Address address, BaseAccount account) {
        if (isAbstract(context, address)) {
            return AbstractAccount.newBuilder()
                    .setAddress(account.getAddress())
                    .setAccountNumber(account.getAccountNumber())
                    .setSequence(account.getSequence())
                    .build();
        }
        return ownerPorts(context)
                .get(address.bytes())
                .<Message>map(port -> InterchainAccount.newBuilder()
                        .setBaseAccount(account)
                        .setAccountOwnerBytes(port)
                        .build())
                .orElse(account);
    }

    private static KvStore abstractAccounts(Context context) {
        return context.store(NAME).prefixed(Bytes.utf8("abstract/"));
    }

    private static KvStore ownerPorts(Context context) {
        return context.store(NAME).prefixed(Bytes.utf8("interchain/"));
    }

    private static KvStore accounts(Context context) {
        return context.store(NAME).prefixed(Bytes.utf8("account/"));
    }
}
