package org.caucus.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.tx.SignDoc;
import org.caucus.cosmos.proto.tx.TxRaw;
import org.caucus.cosmos.proto.wasm.MsgExecuteContract;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract;
import org.caucus.engine.Snapshot;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.store.KeyRange;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.Literals;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.proto.KnownMessages;

/** The sandbox's admission, and then its modules and built-in contracts. Alice signs each changed transaction again. */
final class TransactionTarget implements Target {

    private record Watched(KvStore store, List<ByteString> written) implements KvStore {

        @Override
        public Optional<ByteString> get(ByteString key) {
            return store.get(key);
        }

        @Override
        public Optional<Entry> first(KeyRange range, Order order) {
            return store.first(range, order);
        }

        @Override
        public void set(ByteString key, ByteString value) {
            written.add(key);
            store.set(key, value);
        }

        @Override
        public void delete(ByteString key) {
            written.add(key);
            store.delete(key);
        }
    }

    private final Stage stage = Stage.build();
    private final Snapshot snapshot = stage.snapshot();

    @Override
    public List<ByteString> seeds() {
        Stream<Message> ofModules = KnownMessages.types().stream().map(stage.specimens()::protobuf);
        Stream<Message> ofContracts = Snapshot.contracts().stream().flatMap(this::callsOf);
        Stream<Message> forwarded = stage.specimens().json(CosmosMsg.class).stream()
                .map(message -> Literals.json("{'execute':{'msgs':[%s]}}", message.toStringUtf8()))
                .map(message -> call(stage.contracts().get("wallet"), message));
        return Stream.of(stage.scripted().stream(), ofModules, ofContracts, forwarded)
                .flatMap(messages -> messages)
                .map(stage::signed)
                .toList();
    }

    @Override
    public boolean check(ByteString document) {
        ByteString signed = signedAgain(document);
        if (!signed.equals(document)) {
            assertThat(deliver(document)).as("one that Alice has not signed").isEmpty();
        }
        return deliver(signed).filter(result -> result.outcome().isOk()).isPresent();
    }

    private Optional<TxResult> deliver(ByteString transaction) {
        Watched state = new Watched(snapshot.copy(), new ArrayList<>());
        Optional<TxResult> result = Expected.FAILURE.attempt(() -> snapshot.deliver(state, transaction));
        if (result.isEmpty()) {
            assertThat(state.written()).as("what a refused transaction writes").isEmpty();
        } else if (result.get().outcome().isOk()) {
            // An alarm that fails would stop the chain for good.
            snapshot.pass(state, Duration.ofDays(400));
            assertThat(sum(state, "bank/balance/")).as("what all hold").isEqualTo(sum(state, "bank/supply/"));
        }
        return result;
    }

    private static BigInteger sum(KvStore state, String prefix) {
        return state.prefixed(Bytes.utf8(prefix))
                .scan(KeyRange.ALL, KvStore.Order.ASCENDING)
                .map(entry -> new BigInteger(entry.value().toStringUtf8()))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private Stream<Message> callsOf(BuiltinContract<?, ?, ?> contract) {
        Stream<Message> creations = Stage.messages(stage.specimens(), contract, Stage.Entry.INSTANTIATE).stream()
                .map(message -> MsgInstantiateContract.newBuilder()
                        .setSender(ALICE.toString())
                        .setCodeId(stage.codeIds().get(contract.name()).bits())
                        .setLabel(contract.name())
                        .setMsg(message)
                        .build());
        Stream<Message> calls = Stream.ofNullable(stage.contracts().get(contract.name()))
                .flatMap(address -> Stage.messages(stage.specimens(), contract, Stage.Entry.EXECUTE).stream()
                        .map(message -> call(address, message)));
        return Stream.concat(creations, calls);
    }

    private static Message call(Address contract, ByteString message) {
        return MsgExecuteContract.newBuilder()
                .setSender(ALICE.toString())
                .setContract(contract.toString())
                .setMsg(message)
                .build();
    }

    private ByteString signedAgain(ByteString document) {
        try {
            TxRaw raw = TxRaw.parseFrom(document);
            SignDoc doc = SignDoc.newBuilder()
                    .setBodyBytes(raw.getBodyBytes())
                    .setAuthInfoBytes(raw.getAuthInfoBytes())
                    .setChainId(stage.draft().chainId())
                    .setAccountNumber(stage.draft().accountNumber())
                    .build();
            return raw.toBuilder()
                    .clearSignatures()
                    .addSignatures(ALICE.sign(doc.toByteString()))
                    .build()
                    .toByteString();
        } catch (InvalidProtocolBufferException notATransaction) {
            return document;
        }
    }
}
