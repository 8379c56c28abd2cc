package org.caucus.realnode;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A contract that {@code src/test/real-node/chain} builds. */
public enum Build {
    WHITELIST("plus-2/cw1-whitelist"),
    PUBLISHED_WHITELIST("published-2/cw1-whitelist"),
    GROUP("plus-2/cw4-group"),
    FLEX("plus-2/cw3-flex-multisig"),
    FIXED("fixed-2/cw3-fixed-multisig"),
    CW20("plus-2/cw20-base"),
    GROUP_1("plus-1/cw4-group"),
    FLEX_1("plus-1/cw3-flex-multisig"),
    FIXED_1("fixed-1/cw3-fixed-multisig"),
    DAO_CORE("dao-2.6/dao-dao-core"),
    DAO_PROPOSALS("dao-2.6/dao-proposal-single"),
    DAO_VOTING_CW4("dao-2.6/dao-voting-cw4"),
    DAO_PRE_PROPOSE("dao-2.6/dao-pre-propose-single"),
    DAO_VOTING_CW721("dao-nft-2.6/dao-voting-cw721-staked"),
    DAO_VOTING_ONFT("dao-onft-2.6/dao-voting-onft-staked"),
    CW721("cw721-0.16/cw721-base"),
    COUNTER("counter/counter"),
    CONTROLLER("ica-0.6/cw-ica-controller");

    private final String file;

    Build(String name) {
        this.file = name + ".wasm";
    }

    /** Builds what the cache lacks, the first time that a contract is asked for. */
    private static final class Cache {
        static final Path FOLDER =
                Path.of(Program.run(Path.of("").toAbsolutePath(), "", List.of(RealChain.SCRIPT, "build")));

        private Cache() {}
    }

    public Path file() {
        return Cache.FOLDER.resolve(file);
    }

    public ByteString bytes() {
        try {
            return ByteString.copyFrom(Files.readAllBytes(file()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
