package org.caucus.realnode;

import java.nio.file.Path;

/** A contract that {@code src/test/real-node/chain} builds. The controller is there only for {@link TwoChains}. */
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
    CW721("cw721-0.16/cw721-base"),
    CONTROLLER("ica-0.6/cw-ica-controller");

    private final String file;

    Build(String name) {
        this.file = name + ".wasm";
    }

    Path in(Path built) {
        return built.resolve(file);
    }
}
