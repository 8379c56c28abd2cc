package org.caucus.engine.wasm;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.util.JsonFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.wasm.ContractInfo;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Querier;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Router;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.ibc.ChannelEnd;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.json.Named;
import org.caucus.protocol.json.Union;
import org.caucus.protocol.json.Written;
import org.jspecify.annotations.Nullable;

/**
 * Answers one contract's queries during one call.
 *
 * @param depth how many queries are waiting for that call
 */
record ContractQuerier(Context context, Address asker, int depth, Registry registry, Router router, Runner runner)
        implements Querier {

    /** Through these a contract could start contracts anew, and so escape the limit on nesting. */
    private static final List<String> CLOSED_PATHS = List.of(Endpoints.SIMULATE.path(), Endpoints.SMART_STATE.path());

    private static final JsonFormat.Printer AS_THE_SDK = JsonFormat.printer()
            .preservingProtoFieldNames()
            .alwaysPrintFieldsWithNoPresence()
            .omittingInsignificantWhitespace();

    /** Whether the query could be put at all, around whether it succeeded. */
    @Union
    private sealed interface Answer {

        @Union
        sealed interface Ok extends Answer {
            @Named("ok")
            @Written(Written.Form.AS_VALUE)
            record Value(ByteString bytes) implements Answer.Ok {}

            @Named("error")
            @Written(Written.Form.AS_VALUE)
            record Refused(String text) implements Answer.Ok {}
        }

        @Union
        @Named("error")
        sealed interface Unanswerable extends Answer {
            record NoSuchContract(String addr) implements Unanswerable {}

            record NoSuchCode(Uint64 codeId) implements Unanswerable {}

            record UnsupportedRequest(String kind) implements Unanswerable {}
        }
    }

    private record AboutContract(
            Uint64 codeId,
            String creator,
            @Nullable String admin,
            boolean pinned,
            @Nullable String ibcPort) {}

    private record AboutCode(Uint64 codeId, String creator, String checksum) {}

    @Override
    public ByteString smart(Address other, ByteString message) {
        return orRefusal(() -> runner.query(context, other, message, depth), Failure::log);
    }

    @Override
    public Optional<ByteString> raw(Address other, ByteString key) {
        return registry.find(context, other)
                .flatMap(exists -> registry.storage(context, other).get(key));
    }

    @Override
    public ByteString checksum(Uint64 codeId) {
        return orRefusal(() -> registry.code(context, codeId.bits()).getDataHash(), Failure::log);
    }

    @Override
    public ByteString grpc(String path, ByteString request) {
        if (!router.answers(path)) {
            throw ContractError.generic("Querier system error: no module answers " + path);
        }
        return orRefusal(() -> router.ask(context.branch(), path, request).toByteString(), Dispatcher::redacted);
    }

    @Override
    public ByteString chain(ByteString request) {
        try {
            return Json.write(answer(Json.LENIENT.read(request, ChainRequest.class)));
        } catch (JsonException e) {
            return Json.write(new Answer.Unanswerable.UnsupportedRequest(String.valueOf(e.getMessage())));
        } catch (Failure failure) {
            rethrowIfExhausted(failure);
            return Json.write(new Answer.Ok.Refused(Dispatcher.redacted(failure)));
        }
    }

    private Answer answer(ChainRequest request) {
        if (request instanceof ChainRequest.Wasm.Smart smart) {
            return about(smart.contractAddr(), contract -> runner.query(context, contract, smart.msg(), depth));
        }
        if (request instanceof ChainRequest.Wasm.ContractInfo info) {
            return about(info.contractAddr(), this::describe);
        }
        if (request instanceof ChainRequest.Wasm.Raw raw) {
            return new Answer.Ok.Value(raw(context.chain().address("contract", raw.contractAddr()), raw.key())
                    .orElse(ByteString.EMPTY));
        }
        if (request instanceof ChainRequest.Wasm.CodeInfo info) {
            return registry.findCode(context, info.codeId().bits())
                    .<Answer>map(code -> new Answer.Ok.Value(
                            Json.write(new AboutCode(info.codeId(), code.getCreator(), Bytes.hex(code.getDataHash())))))
                    .orElse(new Answer.Unanswerable.NoSuchCode(info.codeId()));
        }
        if (request instanceof ChainRequest.Grpc grpc) {
            return module(grpc.path(), grpc.data(), Message::toByteString);
        }
        if (request instanceof ChainRequest.Stargate stargate) {
            return module(stargate.path(), stargate.data(), ContractQuerier::asJson);
        }
        return new Answer.Ok.Value(Json.write(new ModuleAnswers(context.branch(), router, asker).to(request)));
    }

    private Answer about(String address, Function<Address, ByteString> question) {
        Address contract = context.chain().address("contract", address);
        return registry.find(context, contract).isPresent()
                ? new Answer.Ok.Value(question.apply(contract))
                : new Answer.Unanswerable.NoSuchContract(address);
    }

    private ByteString describe(Address contract) {
        ContractInfo info = registry.contract(context, contract);
        return Json.write(new AboutContract(
                new Uint64(info.getCodeId()),
                info.getCreator(),
                info.getAdmin().isEmpty() ? null : info.getAdmin(),
                false,
                registry.hasPort(context, info.getCodeId()) ? ChannelEnd.portOf(contract) : null));
    }

    private Answer module(String path, ByteString request, Function<Message, ByteString> spelling) {
        if (!router.answers(path) || CLOSED_PATHS.contains(path)) {
            return new Answer.Unanswerable.UnsupportedRequest("'" + path + "' path is not allowed from the contract");
        }
        return new Answer.Ok.Value(spelling.apply(router.ask(context.branch(), path, request)));
    }

    private static ByteString asJson(Message answer) {
        try {
            return Bytes.utf8(AS_THE_SDK.print(answer));
        } catch (InvalidProtocolBufferException holdsAnAny) {
            throw new Failure(ErrorCode.NOT_SUPPORTED, "the sandbox cannot write this answer as JSON");
        }
    }

    private ByteString orRefusal(Supplier<ByteString> query, Function<Failure, String> words) {
        try {
            return query.get();
        } catch (Failure failure) {
            rethrowIfExhausted(failure);
            throw ContractError.generic("Querier contract error: " + words.apply(failure));
        }
    }

    /** A contract may handle a failed query, unless the gas has run out. */
    private void rethrowIfExhausted(Failure failure) {
        if (context.gas().isExhausted()) {
            throw failure;
        }
    }
}
