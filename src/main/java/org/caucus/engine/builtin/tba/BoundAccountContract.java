package org.caucus.engine.builtin.tba;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.PublicKey;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.bank.QueryAllBalancesRequest;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.SmartAccounts;
import org.caucus.engine.builtin.Table;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Reply;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.smart.ArbitraryData;
import org.caucus.protocol.smart.Permission;
import org.caucus.protocol.smart.Standard;
import org.caucus.protocol.tba.AccountAction;
import org.caucus.protocol.tba.AccountExecute;
import org.caucus.protocol.tba.AccountInstantiate;
import org.caucus.protocol.tba.AccountKey;
import org.caucus.protocol.tba.AccountQuery;
import org.caucus.protocol.tba.KeyChange;
import org.caucus.protocol.tba.TokenInfo;
import org.jspecify.annotations.Nullable;

/** The account of one NFT. It obeys its owner for as long as they hold that NFT. Its queries are CW81's and {@link AccountQuery}. */
public final class BoundAccountContract extends BuiltinContract<AccountInstantiate, AccountExecute, JsonNode> {
    public static final String NAME = "tba_account";

    public BoundAccountContract() {
        super(NAME, "0.11.0", AccountInstantiate.class, AccountExecute.class, JsonNode.class);
    }

    @Override
    protected Response onInstantiate(Env env, Caller caller, AccountInstantiate message) {
        if (!SmartAccounts.declares(env, caller.address(), Standard.CW83)) {
            throw ContractError.unauthorized();
        }
        SmartAccounts.declare(
                env, version().version(), Standard.CW22, Standard.CW81, Standard.CW81_MULTI, Standard.CW82);
        SmartAccounts.declare(env, "1.1.1", Standard.CW1);
        new Control(
                        caller.address(),
                        message.tokenInfo(),
                        env.valid(message.owner()),
                        null,
                        message.accountData(),
                        false)
                .save(env);
        return new Errands(env, caller.funds())
                .run(Objects.requireNonNullElse(message.actions(), List.of()))
                .with("action", "instantiate")
                .with("owner", message.owner());
    }

    @Override
    protected Response onExecute(Env env, Caller caller, AccountExecute message) {
        Control control = Control.of(env);
        Errands errands = new Errands(env, caller.funds());
        if (message instanceof AccountExecute.Execute execute) {
            control.requireOwner(env, caller.address());
            return errands.run(List.of(new AccountAction.Execute(execute.msgs())));
        }
        if (message instanceof AccountExecute.ExecuteNative actions) {
            control.requireOwner(env, caller.address());
            return errands.run(actions.msgs());
        }
        if (message instanceof AccountExecute.Freeze) {
            if (!caller.address().equals(control.owner()) && control.ownerHolds(env)) {
                throw ContractError.unauthorized();
            }
            control.freezing().save(env);
            return Response.action("freeze");
        }
        if (message instanceof AccountExecute.ReceiveNft received) {
            errands.note(Stream.of(new TokenInfo(caller.address().toString(), received.tokenId())));
            return Response.action("update_known_on_receive")
                    .with("collection", caller.address())
                    .with("token_id", received.tokenId());
        }
        control.requireRegistry(caller.address());
        if (message instanceof AccountExecute.UpdateOwnership update) {
            Address owner = env.valid(update.newOwner());
            AccountKey key = update.newAccountData();
            (key == null ? control.offeredTo(owner) : control.handedTo(owner, key)).save(env);
            return Response.action("update_ownership").with("new_owner", owner);
        }
        if (message instanceof AccountExecute.UpdateAccountData update) {
            return changeKeys(env, control, update.change());
        }
        errands.forget(token -> true);
        Control.erase(env);
        return Response.action("purge");
    }

    @Override
    protected Object onQuery(Env env, JsonNode query) {
        Control control = Control.of(env);
        ByteString key = control.key().pubkey();
        return SmartAccounts.checkSignatures(
                        query,
                        (data, signature) -> key != null
                                && control.obeysOwner(env)
                                && new PublicKey(key)
                                        .verifies(ArbitraryData.signBytes(control.owner(), data), signature))
                .orElseGet(() -> answer(env, control, parse(Json.write(query), AccountQuery.class)));
    }

    /** After a mint. A minter does not say in which collection it mints, so all that the account holds is noted. */
    @Override
    public Response reply(Env env, Reply reply) {
        new Errands(env, Coins.NONE).note(Tokens.ownIn(env, ""));
        return Response.EMPTY;
    }

    @Override
    public Response migrate(Env env, ByteString message) {
        requireOwnStorage(env);
        Control.of(env);
        return Response.action("migrate");
    }

    /** The registry has checked that the holder asks for it, but not that the holder is the owner or the pending one. */
    private static Response changeKeys(Env env, Control control, KeyChange change) {
        if (!(change instanceof KeyChange.Add add && add.data().isNative())) {
            throw TbaError.NOT_SUPPORTED.refusal();
        }
        Address pending = control.pendingOwner();
        Control changed = pending != null && Tokens.isHeldBy(env, control.token(), pending)
                ? control.handedTo(pending, AccountKey.NONE)
                : control.withKey(AccountKey.NONE);
        if (!changed.ownerHolds(env)) {
            throw TbaError.NOT_OWNER.refusal();
        }
        changed.save(env);
        return Response.action("change_pubkey").with("new_owner", changed.owner());
    }

    private static Object answer(Env env, Control control, AccountQuery query) {
        AccountQuery.State state = new AccountQuery.State(control.frozen());
        if (query instanceof AccountQuery.CanExecute can) {
            return new Permission(can.sender().equals(control.owner().toString())
                    && control.obeysOwner(env)
                    && Errands.mayRun(can.msg()));
        }
        if (query instanceof AccountQuery.KnownTokens page) {
            return known(env, page.skip(), page.limit());
        }
        if (query instanceof AccountQuery.Assets page) {
            return new AccountQuery.Held(balances(env), known(env, page.skip(), page.limit()));
        }
        if (query instanceof AccountQuery.FullInfo page) {
            return new AccountQuery.Everything(
                    control.owners(),
                    control.key().pubkey(),
                    control.token(),
                    control.registry(),
                    balances(env),
                    known(env, page.skip(), page.limit()),
                    state);
        }
        if (query instanceof AccountQuery.Token) {
            return control.token();
        }
        if (query instanceof AccountQuery.Registry) {
            return control.registry();
        }
        return query instanceof AccountQuery.Ownership ? control.owners() : state;
    }

    private static List<TokenInfo> known(Env env, @Nullable Uint64 skip, @Nullable Uint64 limit) {
        return Tokens.page(Errands.KNOWN.after(env, null).map(Table.Row::key), skip, limit);
    }

    private static List<Coin> balances(Env env) {
        QueryAllBalancesRequest request = QueryAllBalancesRequest.newBuilder()
                .setAddress(env.self().toString())
                .setPagination(PageRequest.newBuilder().setLimit(Integer.MAX_VALUE))
                .build();
        return Coins.fromProto(env.ask(Endpoints.ALL_BALANCES, request).getBalancesList())
                .list();
    }
}
