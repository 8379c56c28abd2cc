package org.caucus.engine.builtin.tba;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.PublicKey;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.engine.contract.SubMessage;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.tba.AccountExecute;
import org.caucus.protocol.tba.AccountInstantiate;
import org.caucus.protocol.tba.AccountKey;
import org.caucus.protocol.tba.AccountOrder;
import org.caucus.protocol.tba.CredentialData;
import org.caucus.protocol.tba.KeyChange;
import org.caucus.protocol.tba.RegistryExecute;
import org.caucus.protocol.tba.RegistryParams;
import org.caucus.protocol.tba.TokenInfo;
import org.jspecify.annotations.Nullable;

/** What the registry does for one caller on behalf of an NFT's holder. */
record Registrar(Env env, Caller caller, RegistryParams params) {
    /** CW83 fixes it. */
    private static final long CREATED = 82;

    Response create(AccountOrder order, boolean reset) {
        AccountOrder.Data data = order.data();
        TokenInfo token = data.tokenInfo();
        if (!order.chainId().equals(env.chainId())) {
            throw TbaError.INVALID_CHAIN_ID.refusal();
        }
        requireAllowed(order.codeId());
        Address owner = holder(token, data.createFor());
        Coins gift = afterFee();
        Optional<Address> earlier = new Directory(env).find(token);
        if (earlier.isPresent() && !reset) {
            throw TbaError.ACCOUNT_EXISTS.refusal();
        }
        AccountKey key = data.pubkey() == null
                ? verified(Objects.requireNonNull(data.credentialData()))
                : new AccountKey(new PublicKey(data.pubkey()).bytes());
        String label = token.collection() + "-" + token.id() + "-account"
                + (earlier.isPresent() ? "-" + env.block().height() : "");
        CosmosMsg instantiate = new CosmosMsg.Wasm.Instantiate(
                env.self().toString(),
                order.codeId(),
                Json.write(new AccountInstantiate(owner, token, key, data.actions())),
                gift.list(),
                label);
        return about(reset ? "reset_account" : "create_account", "collection", token)
                .with("owner", owner)
                .with("code_id", order.codeId())
                .with("chain_id", order.chainId())
                .sending(earlier.map(old -> CosmosMsg.execute(old, new AccountExecute.Purge())).stream()
                        .toList())
                .sending(SubMessage.onSuccess(CREATED, instantiate).withPayload(Json.write(token)));
    }

    Response takeOver(RegistryExecute.UpdateAccountOwnership update) {
        Address owner = holder(update.tokenInfo(), update.updateFor());
        AccountKey key = update.newAccountData() == null ? null : verified(update.newAccountData());
        return about("update_account_owner", "token_contract", update.tokenInfo())
                .with("new_owner", owner)
                .sending(telling(update.tokenInfo(), new AccountExecute.UpdateOwnership(owner, key)));
    }

    Response changeKeys(RegistryExecute.UpdateAccountData update) {
        if (update.credential() != null) {
            throw TbaError.NOT_SUPPORTED.because("the holder must send this, without a credential");
        }
        holder(update.tokenInfo(), null);
        if (update.updateOp() instanceof KeyChange.Add add) {
            verified(add.data());
        }
        return about("update_account_data", "token_contract", update.tokenInfo())
                .sending(telling(update.tokenInfo(), new AccountExecute.UpdateAccountData(update.updateOp())));
    }

    Response migrate(RegistryExecute.MigrateAccount migrate) {
        requireAllowed(migrate.newCodeId());
        holder(migrate.tokenInfo(), null);
        Address account = new Directory(env).load(migrate.tokenInfo());
        return about("migrate_account", "token_contract", migrate.tokenInfo())
                .with("new_code_id", migrate.newCodeId())
                .sending(List.of(new CosmosMsg.Wasm.Migrate(account.toString(), migrate.newCodeId(), migrate.msg())));
    }

    private void requireAllowed(Uint64 codeId) {
        if (!params.allowedCodeIds().contains(codeId)) {
            throw TbaError.INVALID_CODE_ID.refusal();
        }
    }

    /** The caller, or whom a manager names, provided that they hold the NFT. */
    private Address holder(TokenInfo token, @Nullable Address named) {
        Address holder = Objects.requireNonNullElse(named, caller.address());
        if (!holder.equals(caller.address()) && !params.managers().contains(caller.address())) {
            throw ContractError.unauthorized();
        }
        Tokens.requireHolder(env, token, holder);
        return holder;
    }

    /** Every attached coin that is a fee's denomination is charged that fee, even if another has paid already. */
    private Coins afterFee() {
        if (params.creationFees().isEmpty()) {
            return caller.funds();
        }
        if (caller.funds().isEmpty()) {
            throw TbaError.NO_FUNDS.refusal();
        }
        if (caller.funds().list().stream().allMatch(coin -> feeIn(coin.denom()).isEmpty())) {
            throw TbaError.NO_FEE_TOKENS.refusal();
        }
        return Coins.sum(caller.funds().list().stream().map(this::charged).toList());
    }

    private Coin charged(Coin coin) {
        BigInteger fee = feeIn(coin.denom()).orElse(BigInteger.ZERO);
        if (coin.amount().compareTo(fee) < 0) {
            throw TbaError.INSUFFICIENT_FEE.because("expected " + fee + ", got " + coin.amount());
        }
        return new Coin(coin.denom(), coin.amount().subtract(fee));
    }

    private Optional<BigInteger> feeIn(String denom) {
        return params.creationFees().stream()
                .filter(fee -> fee.denom().equals(denom))
                .map(Coin::amount)
                .findFirst();
    }

    private List<CosmosMsg> telling(TokenInfo token, AccountExecute message) {
        return List.of(CosmosMsg.execute(new Directory(env).load(token), message, caller.funds()));
    }

    private static AccountKey verified(CredentialData credentials) {
        if (!credentials.isNative()) {
            throw TbaError.NOT_SUPPORTED.because("the only credential is `use_native` with an empty list");
        }
        return AccountKey.NONE;
    }

    /** cw-tba names the collection by one key in a creation, and by another elsewhere. */
    private static Response about(String action, String collectionKey, TokenInfo token) {
        return Response.action(action).with(collectionKey, token.collection()).with("token_id", token.id());
    }
}
