package org.caucus.cli;

import java.util.ArrayList;
import java.util.List;
import org.caucus.wallet.account.StakingContract;
import org.caucus.wallet.nft.Choosing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments that the {@code nft} commands share. */
final class NftOptions {
    /** A staking contract, named by an account or by its own address. */
    static final class Contract {
        @Option(
                names = "--account",
                paramLabel = "ACCOUNT",
                description = "An account whose members are the stakers of NFTs.")
        @Nullable
        String account;

        @Option(
                names = "--contract",
                paramLabel = "ADDRESS",
                description = "Any staking contract, in place of an account's.")
        @Nullable
        String address;

        @Spec(Spec.Target.MIXEE)
        CommandSpec command;

        boolean isGiven() {
            return account != null || address != null;
        }

        StakingContract read(Invocation invocation) {
            if (account != null && address == null) {
                return invocation.session().nftStaking().contract(invocation.account(account));
            }
            if (address != null && account == null) {
                return invocation.session().nftStaking().contract(invocation.address("--contract", address));
            }
            throw misuse("Give either --account or --contract.");
        }

        ParameterException misuse(String complaint) {
            return new ParameterException(command.commandLine(), complaint);
        }
    }

    /** Some tokens, or all to which the command applies. */
    static final class Tokens {
        @Parameters(paramLabel = "ID", description = "The NFTs' ids.")
        List<String> ids = new ArrayList<>();

        @Option(names = "--all", description = "Every NFT to which this applies.")
        boolean all;

        @Spec(Spec.Target.MIXEE)
        CommandSpec command;

        Choosing choosing() {
            if (all != ids.isEmpty()) {
                throw new ParameterException(command.commandLine(), "Give either the NFTs' ids or --all.");
            }
            return all ? new Choosing.All() : new Choosing.These(ids);
        }
    }

    private NftOptions() {}
}
