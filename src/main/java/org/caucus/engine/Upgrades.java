package org.caucus.engine;

import com.google.protobuf.ByteString;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.caucus.chain.ChainException;
import org.caucus.cosmos.Bytes;
import org.caucus.engine.core.ChainModule;
import org.caucus.engine.core.ChainSpec;
import org.caucus.engine.core.Context;
import org.caucus.engine.store.KeyRange;
import org.caucus.engine.store.KvStore;

/** Brings each module's state up to date, by the steps that it has not had yet. */
final class Upgrades {

    private static final String STORE = "upgrade";
    private static final String IDENTITY = "chain";
    private static final ByteString CHAIN_ID = Bytes.utf8("id");

    private final List<ChainModule> modules;

    Upgrades(List<ChainModule> modules) {
        this.modules = List.copyOf(modules);
    }

    /** Whether any step is due. State that a newer Caucus has upgraded is refused, as this one would misread it. */
    boolean areDue(Context context) {
        Map<String, Long> stored = new HashMap<>();
        context.store(STORE)
                .scan(KeyRange.ALL, KvStore.Order.ASCENDING)
                .forEach(entry -> stored.put(entry.key().toStringUtf8(), Bytes.readBigEndian(entry.value())));
        Map<String, Long> known = new HashMap<>();
        modules.forEach(
                module -> known.put(module.name(), (long) module.upgrades().size()));
        if (!stored.isEmpty()) {
            requireOwnChain(context);
        }
        if (stored.keySet().stream().anyMatch(name -> stored.getOrDefault(name, 0L) > known.getOrDefault(name, 0L))) {
            throw new ChainException("This sandbox was last opened by a newer Caucus. Update Caucus to open it.");
        }

        return !stored.equals(known);
    }

    /** A file that does not say which chain it is dates from when there was only one. */
    private static void requireOwnChain(Context context) {
        String held = context.store(IDENTITY)
                .get(CHAIN_ID)
                .map(ByteString::toStringUtf8)
                .orElse(ChainSpec.HOME.chainId());
        if (!held.equals(context.chain().chainId())) {
            throw new ChainException(
                    "The sandbox file of %s holds the chain %s. Put it back where it was, or move it away to start anew."
                            .formatted(context.chain().chainId(), held));
        }
    }

    void apply(Context context) {
        context.store(IDENTITY).set(CHAIN_ID, Bytes.utf8(context.chain().chainId()));
        KvStore versions = context.store(STORE);
        for (ChainModule module : modules) {
            ByteString key = Bytes.utf8(module.name());
            long done = versions.get(key).map(Bytes::readBigEndian).orElse(0L);
            module.upgrades().stream().skip(done).forEach(step -> step.accept(context));
            versions.set(key, Bytes.bigEndian(module.upgrades().size()));
        }
    }
}
