package org.caucus.engine.builtin.tba;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContractResponse;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.builtin.SmartAccounts;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Reply;
import org.caucus.engine.contract.Response;
import org.caucus.engine.core.Protobuf;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.smart.Standard;
import org.caucus.protocol.tba.RegistryExecute;
import org.caucus.protocol.tba.RegistryInstantiate;
import org.caucus.protocol.tba.RegistryParams;
import org.caucus.protocol.tba.RegistryQuery;
import org.caucus.protocol.tba.RegistryUpdate;
import org.caucus.protocol.tba.TokenInfo;

/** Gives each NFT one account, and hands that account to whoever holds the NFT. */
public final class RegistryContract extends BuiltinContract<RegistryInstantiate, RegistryExecute, RegistryQuery> {
    public static final String NAME = "tba_registry";

    private static final Item<RegistryParams> PARAMS = new Item<>("params", RegistryParams.class);
    private static final Item<Address> ADMIN = new Item<>("admin", Address.class);

    public RegistryContract() {
        super(NAME, "0.11.0", RegistryInstantiate.class, RegistryExecute.class, RegistryQuery.class);
    }

    @Override
    protected Response onInstantiate(Env env, Caller caller, RegistryInstantiate message) {
        save(env, message.params());
        ADMIN.save(env, caller.address());
        SmartAccounts.declare(env, version().version(), Standard.CW22, Standard.CW83, Standard.CW83_MULTI);
        return Response.action("instantiate");
    }

    @Override
    protected Response onExecute(Env env, Caller caller, RegistryExecute message) {
        Registrar registrar = new Registrar(env, caller, PARAMS.load(env));
        if (message instanceof RegistryExecute.CreateAccount create) {
            return registrar.create(create.order(), false);
        }
        if (message instanceof RegistryExecute.ResetAccount reset) {
            return registrar.create(reset.order(), true);
        }
        if (message instanceof RegistryExecute.UpdateAccountOwnership update) {
            return registrar.takeOver(update);
        }
        if (message instanceof RegistryExecute.UpdateAccountData update) {
            return registrar.changeKeys(update);
        }
        if (message instanceof RegistryExecute.MigrateAccount migrate) {
            return registrar.migrate(migrate);
        }
        if (message instanceof RegistryExecute.AdminUpdate admin) {
            if (!caller.address().equals(ADMIN.load(env))) {
                throw new ContractError("Caller is not admin");
            }
            return amend(env, admin.update());
        }
        throw unhandled(message);
    }

    @Override
    protected Object onQuery(Env env, RegistryQuery query) {
        if (query instanceof RegistryQuery.AccountInfo info) {
            return new RegistryQuery.Found(
                    new Directory(env).load(info.token()), info.query() == null ? Json.tree(info.token()) : null);
        }
        if (query instanceof RegistryQuery.Accounts accounts) {
            return new Directory(env).list(accounts);
        }
        return query instanceof RegistryQuery.Admin ? ADMIN.load(env) : PARAMS.load(env);
    }

    /** The NFT travels in the payload, as the new account's first actions may call the registry before this. */
    @Override
    public Response reply(Env env, Reply reply) {
        Any response = ((Reply.Succeeded) reply.result()).responses().get(0);
        String account = Protobuf.parse(MsgInstantiateContractResponse.parser(), response.getValue())
                .getAddress();
        new Directory(env).save(parse(reply.payload(), TokenInfo.class), Address.parse(account));
        return Response.EMPTY;
    }

    @Override
    public Response sudo(Env env, ByteString message) {
        return amend(env, parse(message, RegistryUpdate.class));
    }

    @Override
    public Response migrate(Env env, ByteString message) {
        requireOwnStorage(env);
        return Response.action("migrate");
    }

    private static Response amend(Env env, RegistryUpdate update) {
        RegistryParams old = PARAMS.load(env);
        if (update instanceof RegistryUpdate.UpdateAllowedCodeIds codes) {
            save(env, new RegistryParams(codes.codeIds(), old.creationFees(), old.managers()));
        } else if (update instanceof RegistryUpdate.UpdateManagers staff) {
            save(env, new RegistryParams(old.allowedCodeIds(), old.creationFees(), staff.managers()));
        } else {
            save(env, ((RegistryUpdate.UpdateParams) update).params());
        }
        return Response.action("admin_update");
    }

    private static void save(Env env, RegistryParams params) {
        params.managers().forEach(env::valid);
        PARAMS.save(env, params);
    }
}
