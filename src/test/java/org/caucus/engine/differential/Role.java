package org.caucus.engine.differential;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Bytes;
import org.caucus.engine.builtin.cw20.Cw20Contract;
import org.caucus.engine.builtin.membership.MembershipContract;
import org.caucus.engine.builtin.nft.NftStakingContract;
import org.caucus.engine.builtin.proxy.WalletContract;
import org.caucus.engine.builtin.vote.VoteContract;
import org.caucus.engine.contract.Contract;
import org.caucus.engine.vm.WasmContract;
import org.caucus.realnode.Build;

/** A part that a built-in plays on one chain, and a real binary on the other, under the same code id. */
enum Role {
    WALLET(new WalletContract(), Build.WHITELIST),
    GROUP(new MembershipContract(), Build.GROUP),
    VOTE(new VoteContract(), Build.FLEX),
    TOKEN(new Cw20Contract(), Build.CW20),
    STAKING(new NftStakingContract(), Build.DAO_VOTING_ONFT);

    @SuppressWarnings("ImmutableEnumChecker") // A contract holds no state.
    private final Contract builtin;

    private final Build build;

    Role(Contract builtin, Build build) {
        this.builtin = builtin;
        this.build = build;
    }

    Contract builtin() {
        return builtin;
    }

    Contract real() {
        ByteString code = build.bytes();
        return WasmContract.of(Bytes.sha256(code), () -> code);
    }
}
