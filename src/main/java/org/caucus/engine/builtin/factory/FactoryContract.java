package org.caucus.engine.builtin.factory;

import java.util.Objects;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.builtin.Key;
import org.caucus.engine.builtin.Table;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.factory.FactoryCodes;
import org.caucus.protocol.factory.FactoryExecute;
import org.caucus.protocol.factory.FactoryQuery;

/** Creates Super Accounts for anyone. Its owner chooses the codes, and hands over ownership in two steps. */
public final class FactoryContract extends BuiltinContract<FactoryCodes, FactoryExecute, FactoryQuery> {

    private static final Item<FactoryCodes> CODES = new Item<>("codes", FactoryCodes.class);
    private static final Item<Address> OWNER = new Item<>("owner", Address.class);
    private static final Item<Address> PENDING_OWNER = new Item<>("pending_owner", Address.class);
    private static final Item<Uint64> ACCOUNT_COUNT = new Item<>("multisig_count", Uint64.class);
    private static final Table<Uint64, FactoryQuery.Multisig> ACCOUNTS =
            new Table<>("multisigs", Key.NUMBER, FactoryQuery.Multisig.class);

    public FactoryContract() {
        super("factory", "2.0.0", FactoryCodes.class, FactoryExecute.class, FactoryQuery.class);
    }

    @Override
    protected Response onInstantiate(Env env, Caller caller, FactoryCodes codes) {
        CODES.save(env, codes);
        OWNER.save(env, caller.address());
        return Response.EMPTY;
    }

    @Override
    protected Response onExecute(Env env, Caller caller, FactoryExecute message) {
        if (message instanceof FactoryExecute.CreateMultisig order) {
            return create(env, caller, order);
        }
        if (message instanceof FactoryExecute.UpdateFactoryContracts update) {
            requireCaller(env, caller, OWNER);
            CODES.save(env, updated(CODES.load(env), update));
            return Response.action("update_factory_contracts");
        }
        if (message instanceof FactoryExecute.UpdatePendingOwner update) {
            requireCaller(env, caller, OWNER);
            PENDING_OWNER.save(env, env.valid(update.pendingOwner()));
            return Response.action("update_pending_owner");
        }
        if (message instanceof FactoryExecute.ClaimOwnership) {
            requireCaller(env, caller, PENDING_OWNER);
            OWNER.save(env, caller.address());
            PENDING_OWNER.remove(env);
            return Response.action("claim_ownership");
        }
        throw unhandled(message);
    }

    @Override
    protected Object onQuery(Env env, FactoryQuery query) {
        if (query instanceof FactoryQuery.QueryMultisigByCreator by) {
            return ACCOUNTS.under(Key.ADDRESS, env.valid(by.creator()))
                    .from(env, Uint64.ZERO)
                    .map(Table.Row::value)
                    .toList();
        }
        if (query instanceof FactoryQuery.GetFactoryState) {
            FactoryCodes codes = CODES.load(env);
            return new FactoryQuery.FactoryState(
                    OWNER.load(env),
                    PENDING_OWNER.find(env).orElse(null),
                    codes.walletCodeId(),
                    codes.membershipCodeId(),
                    codes.voteCodeId(),
                    codes.cwIcaControllerCodeId());
        }
        throw unhandled(query);
    }

    private static Response create(Env env, Caller creator, FactoryExecute.CreateMultisig order) {
        AccountCreation creation = new AccountCreation(env, creator, CODES.load(env), order);
        FactoryQuery.Multisig account = creation.account();
        Uint64 number = ACCOUNT_COUNT.find(env).orElse(Uint64.ZERO).plus(Uint64.ONE);
        ACCOUNT_COUNT.save(env, number);
        ACCOUNTS.under(Key.ADDRESS, account.user()).save(env, number, account);
        return Response.action("create_multisig")
                .with("user", account.user())
                .with("wallet_addr", account.walletAddr())
                .with("membership", account.membership())
                .with("vote", account.vote())
                .with("ica_controller", account.icaController())
                .with("ica_chain_id", order.icaChainId())
                .sending(creation.messages());
    }

    private static FactoryCodes updated(FactoryCodes codes, FactoryExecute.UpdateFactoryContracts update) {
        return new FactoryCodes(
                Objects.requireNonNullElse(update.walletCodeId(), codes.walletCodeId()),
                Objects.requireNonNullElse(update.membershipCodeId(), codes.membershipCodeId()),
                Objects.requireNonNullElse(update.voteCodeId(), codes.voteCodeId()),
                Objects.requireNonNullElse(update.cwIcaControllerCodeId(), codes.cwIcaControllerCodeId()));
    }

    private static void requireCaller(Env env, Caller caller, Item<Address> role) {
        if (!role.find(env).equals(Optional.of(caller.address()))) {
            throw ContractError.unauthorized();
        }
    }
}
