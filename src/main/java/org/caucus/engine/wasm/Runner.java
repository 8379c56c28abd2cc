package org.caucus.engine.wasm;

import com.google.protobuf.ByteString;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.proto.wasm.ContractInfo;
import org.caucus.engine.auth.Auth;
import org.caucus.engine.bank.Bank;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.Contract;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.IbcEntryPoints;
import org.caucus.engine.contract.Migration;
import org.caucus.engine.contract.Querier;
import org.caucus.engine.contract.Reply;
import org.caucus.engine.contract.Response;
import org.caucus.engine.contract.SubMessage;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.core.Limits;
import org.caucus.engine.core.Router;
import org.caucus.protocol.json.JsonException;

/** Calls a contract's entry points, and then does what its response asks. */
final class Runner {

    private final Registry registry;
    private final Router router;
    private final Auth auth;
    private final Bank bank;
    private final Dispatcher dispatcher;

    Runner(Registry registry, Router router, Auth auth, Bank bank) {
        this.registry = registry;
        this.router = router;
        this.auth = auth;
        this.bank = bank;
        this.dispatcher = new Dispatcher(router, bank);
    }

    ByteString instantiate(Context context, Address contract, ContractInfo info, Caller creator, ByteString message) {
        Contract program = load(context, info.getCodeId(), message);
        if (registry.find(context, contract).isPresent()) {
            throw new Failure(
                    ErrorCode.DUPLICATE,
                    "contract address already exists, try a different combination of creator, checksum and salt");
        }
        auth.ensureExists(context, contract);
        moveFunds(context, creator, contract);
        Response response = call(
                ErrorCode.INSTANTIATE_FAILED, () -> program.instantiate(env(context, contract, 0), creator, message));
        registry.save(context, contract, info);
        context.emit(ContractEvents.about("instantiate", contract).with("code_id", info.getCodeId()));
        try {
            return obey(context, contract, response).orElse(ByteString.EMPTY);
        } catch (Failure failure) {
            throw failure.within("dispatch");
        }
    }

    ByteString execute(Context context, Address contract, Caller caller, ByteString message) {
        Contract program = load(context, contract, message);
        moveFunds(context, caller, contract);
        Response response =
                call(ErrorCode.EXECUTE_FAILED, () -> program.execute(env(context, contract, 0), caller, message));
        context.emit(ContractEvents.about("execute", contract));
        return obey(context, contract, response).orElse(ByteString.EMPTY);
    }

    ByteString sudo(Context context, Address contract, ByteString message) {
        Contract program = load(context, contract, message);
        Response response = call(ErrorCode.EXECUTE_FAILED, () -> program.sudo(env(context, contract, 0), message));
        context.emit(ContractEvents.about("sudo", contract));
        return obey(context, contract, response).orElse(ByteString.EMPTY);
    }

    /** Tells a contract that the admin has just replaced its old code. */
    ByteString migrate(Context context, Address contract, Address admin, long oldCodeId, ByteString message) {
        long codeId = registry.contract(context, contract).getCodeId();
        Contract program = load(context, codeId, message);
        Contract old = registry.program(context, oldCodeId);
        if (old.ibc().isPresent() && program.ibc().isEmpty()) {
            throw new Failure(ErrorCode.MIGRATION_FAILED, "requires ibc callbacks");
        }
        Migration migration = new Migration(admin, old.migrateVersion());
        boolean sameLayout =
                migration.oldVersion().isPresent() && migration.oldVersion().equals(program.migrateVersion());
        Response response = sameLayout
                ? Response.EMPTY
                : call(
                        ErrorCode.MIGRATION_FAILED,
                        () -> program.migrate(env(context, contract, 0), migration, message));
        context.emit(Event.of("migrate").with("code_id", codeId).with(ContractEvents.CONTRACT_ADDRESS, contract));
        return obey(context, contract, response).orElse(ByteString.EMPTY);
    }

    /**
     * Asks a contract.
     *
     * @param depth how many queries are waiting for this one
     */
    ByteString query(Context context, Address contract, ByteString message, int depth) {
        if (depth >= Limits.QUERY_DEPTH) {
            throw new Failure(ErrorCode.QUERY_DEPTH, "more than " + Limits.QUERY_DEPTH + " nested queries");
        }
        Context neverCommitted = context.branch();
        Contract program = load(neverCommitted, contract, message);
        return call(ErrorCode.QUERY_FAILED, () -> program.query(env(neverCommitted, contract, depth + 1), message));
    }

    /** Calls an IBC entry point whose answer is not a response. */
    <T> T askIbc(Context context, Address contract, BiFunction<IbcEntryPoints, Env, T> entryPoint) {
        IbcEntryPoints program = load(context, contract, ByteString.EMPTY)
                .ibc()
                .orElseThrow(() -> new Failure(ErrorCode.NO_SUCH_PORT, contract + " has no IBC entry points"));
        return call(ErrorCode.EXECUTE_FAILED, () -> entryPoint.apply(program, env(context, contract, 0)));
    }

    /** Calls an IBC entry point, does what its response asks, and gives the response's data. */
    ByteString tellIbc(Context context, Address contract, BiFunction<IbcEntryPoints, Env, Response> entryPoint) {
        return obey(context, contract, askIbc(context, contract, entryPoint)).orElse(ByteString.EMPTY);
    }

    private Optional<ByteString> reply(Context context, Address contract, Reply reply) {
        // A branch, so that replies which send messages that are replied to count towards the call depth.
        Context branch = context.branch();
        try {
            Contract program = load(branch, contract, reply.payload());
            Response response = call(ErrorCode.EXECUTE_FAILED, () -> program.reply(env(branch, contract, 0), reply));
            branch.emit(ContractEvents.about("reply", contract));
            Optional<ByteString> data = obey(branch, contract, response);
            branch.commit().forEach(context::emit);
            return data;
        } catch (Failure failure) {
            throw failure.within("reply");
        }
    }

    /** Emits the response's events and runs its messages. The data of the last reply that has any replaces its own. */
    private Optional<ByteString> obey(Context context, Address contract, Response response) {
        ContractEvents.of(contract, response).forEach(context::emit);
        Optional<ByteString> data = Optional.ofNullable(response.data());
        for (SubMessage message : response.messages()) {
            Optional<ByteString> replied =
                    dispatcher.dispatch(context, contract, message).flatMap(reply -> reply(context, contract, reply));
            data = replied.isPresent() ? replied : data;
        }
        return data;
    }

    private Contract load(Context context, Address contract, ByteString message) {
        return load(context, registry.contract(context, contract).getCodeId(), message);
    }

    private Contract load(Context context, long codeId, ByteString message) {
        context.gas()
                .consume(
                        GasMeter.PER_CONTRACT_CALL + GasMeter.PER_CONTRACT_MESSAGE_BYTE * message.size(),
                        "contract call");
        return registry.program(context, codeId);
    }

    private void moveFunds(Context context, Caller caller, Address contract) {
        if (!caller.funds().isEmpty()) {
            bank.transfer(context, caller.address(), contract, caller.funds());
        }
    }

    private Env env(Context context, Address contract, int queryDepth) {
        Querier querier = new ContractQuerier(context, contract, queryDepth, registry, router, this);
        return new Env(
                context.block(),
                contract,
                registry.storage(context, contract),
                querier,
                context.chain().chainId(),
                context.gas());
    }

    /** An overflow or a bad value aborts a call, as it does in a compiled contract. */
    private static <T> T call(ErrorCode onError, Supplier<T> entryPoint) {
        try {
            return entryPoint.get();
        } catch (ContractError | BadValueException | JsonException | ArithmeticException e) {
            throw new Failure(onError, String.valueOf(e.getMessage()));
        }
    }
}
