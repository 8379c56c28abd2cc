package org.caucus.fuzz;

import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.util.List;
import org.caucus.wallet.profile.ChainRegistry;

/** The chain registry's {@code chain.json} and {@code assetlist.json}. Reading them contacts nothing. */
final class RegistryTarget implements Target {

    private final Path file;

    RegistryTarget(Path folder) {
        this.file = folder.resolve("chain.json");
    }

    @Override
    public List<ByteString> seeds() {
        return Fixtures.all("wallet/profile", "(chain|assetlist)\\.json");
    }

    @Override
    public boolean check(ByteString document) {
        Fixtures.write(file, document);
        boolean isChain = Expected.REFUSAL.passes(() -> ChainRegistry.readChain(file));
        return Expected.REFUSAL.passes(() -> ChainRegistry.readAssets(file)) || isChain;
    }
}
