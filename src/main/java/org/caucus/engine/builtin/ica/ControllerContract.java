package org.caucus.engine.builtin.ica;

import java.util.Objects;
import java.util.Set;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.protocol.ica.ChannelOptions;
import org.caucus.protocol.ica.ControllerExecute;
import org.caucus.protocol.ica.ControllerInstantiate;
import org.caucus.protocol.ica.ControllerQuery;

/** The ownership and the state of cw-ica-controller 0.6.0 before its first handshake. */
public final class ControllerContract
        extends BuiltinContract<ControllerInstantiate, ControllerExecute, ControllerQuery> {

    private static final Item<ControllerQuery.Owners> OWNERS = new Item<>("ownership", ControllerQuery.Owners.class);
    private static final Item<ControllerQuery.ContractState> STATE =
            new Item<>("state", ControllerQuery.ContractState.class);
    private static final Item<ChannelOptions> OPTIONS = new Item<>("channel_open_init_options", ChannelOptions.class);

    private final Set<String> connections;

    /**
     * Creates the contract's code.
     *
     * @param connections the IBC connections that the chain has
     */
    public ControllerContract(Set<String> connections) {
        super("ica_controller", "0.6.0", ControllerInstantiate.class, ControllerExecute.class, ControllerQuery.class);
        this.connections = Set.copyOf(connections);
    }

    @Override
    protected Response onInstantiate(Env env, Caller caller, ControllerInstantiate message) {
        ChannelOptions options = message.channelOpenInitOptions();
        if (!connections.contains(options.connectionId())) {
            throw new ContractError(options.connectionId() + ": connection not found");
        }
        if (!Objects.requireNonNullElse(options.counterpartyPortId(), "icahost").equals("icahost")) {
            throw new ContractError("invalid host port");
        }
        Address owner = env.valid(Objects.requireNonNullElse(message.owner(), caller.address()));
        OWNERS.save(env, new ControllerQuery.Owners(owner, null, null));
        STATE.save(env, new ControllerQuery.ContractState(null, env.validIfAny(message.sendCallbacksTo())));
        OPTIONS.save(env, options);
        return Response.EMPTY;
    }

    @Override
    protected Response onExecute(Env env, Caller caller, ControllerExecute message) {
        ControllerQuery.Owners owners = OWNERS.load(env);
        if (message instanceof ControllerExecute.UpdateOwnership.RenounceOwnership) {
            throw new ContractError("this contract must have an owner");
        }
        if (message instanceof ControllerExecute.UpdateOwnership.AcceptOwnership) {
            OWNERS.save(env, accepted(owners, caller.address(), env.block()));
            return Response.EMPTY;
        }
        if (!caller.address().equals(owners.owner())) {
            throw new ContractError("Caller is not the contract's current owner");
        }
        if (message instanceof ControllerExecute.UpdateOwnership.TransferOwnership transfer) {
            OWNERS.save(
                    env, new ControllerQuery.Owners(owners.owner(), env.valid(transfer.newOwner()), transfer.expiry()));
            return Response.EMPTY;
        }
        if (message instanceof ControllerExecute.UpdateCallbackAddress update) {
            STATE.save(
                    env,
                    new ControllerQuery.ContractState(
                            STATE.load(env).icaInfo(), env.validIfAny(update.callbackAddress())));
            return Response.EMPTY;
        }
        throw unhandled(message);
    }

    @Override
    protected Object onQuery(Env env, ControllerQuery query) {
        if (query instanceof ControllerQuery.GetContractState) {
            return STATE.load(env);
        }
        if (query instanceof ControllerQuery.Ownership) {
            return OWNERS.load(env);
        }
        if (query instanceof ControllerQuery.GetChannel) {
            throw ContractError.notFound("channel");
        }
        throw unhandled(query);
    }

    private static ControllerQuery.Owners accepted(ControllerQuery.Owners owners, Address caller, BlockInfo block) {
        if (owners.pendingOwner() == null) {
            throw new ContractError("There isn't a pending ownership transfer");
        }
        if (!caller.equals(owners.pendingOwner())) {
            throw new ContractError("Caller is not the contract's pending owner");
        }
        if (owners.pendingExpiry() != null && owners.pendingExpiry().hasPassed(block)) {
            throw new ContractError("A pending ownership transfer exists but it has expired");
        }
        return new ControllerQuery.Owners(caller, null, null);
    }
}
