package org.caucus.engine.builtin.proxy;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.proxy.WalletExecute;
import org.caucus.protocol.proxy.WalletInstantiate;
import org.caucus.protocol.proxy.WalletQuery;

/** Holds an account's funds, and sends any message that one of its admins hands it. */
public final class WalletContract extends BuiltinContract<WalletInstantiate, WalletExecute, WalletQuery> {

    private static final Item<WalletQuery.Admins> ADMINS = new Item<>("admin_list", WalletQuery.Admins.class);

    public WalletContract() {
        super("wallet", "2.0.0", WalletInstantiate.class, WalletExecute.class, WalletQuery.class);
    }

    @Override
    protected Response onInstantiate(Env env, Caller caller, WalletInstantiate message) {
        saveAdmins(env, message.admins(), message.mutable());
        return Response.EMPTY;
    }

    @Override
    protected Response onExecute(Env env, Caller caller, WalletExecute message) {
        WalletQuery.Admins current = ADMINS.load(env);
        boolean isAdmin = current.admins().contains(caller.address());
        if (message instanceof WalletExecute.Execute execute) {
            require(isAdmin);
            return Response.action("execute").sending(execute.msgs());
        }
        // A proposal's messages come from the Wallet itself, so without this no vote could ever change the admins.
        require(current.mutable() && (isAdmin || caller.address().equals(env.self())));
        if (message instanceof WalletExecute.UpdateAdmins update) {
            saveAdmins(env, update.admins(), true);
            return Response.action("update_admins");
        }
        if (message instanceof WalletExecute.Freeze) {
            saveAdmins(env, current.admins(), false);
            return Response.action("freeze");
        }
        throw unhandled(message);
    }

    @Override
    protected Object onQuery(Env env, WalletQuery query) {
        WalletQuery.Admins current = ADMINS.load(env);
        if (query instanceof WalletQuery.CanExecute can) {
            return new WalletQuery.Permission(env.addressIn(can.sender())
                    .filter(current.admins()::contains)
                    .isPresent());
        }
        if (query instanceof WalletQuery.AdminList) {
            return current;
        }
        throw unhandled(query);
    }

    private static void saveAdmins(Env env, List<Address> admins, boolean mutable) {
        ADMINS.save(env, new WalletQuery.Admins(admins.stream().map(env::valid).toList(), mutable));
    }

    private static void require(boolean allowed) {
        if (!allowed) {
            throw ContractError.unauthorized();
        }
    }
}
