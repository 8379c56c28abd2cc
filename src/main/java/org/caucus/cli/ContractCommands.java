package org.caucus.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.Uint64;
import org.caucus.wallet.Session;
import org.caucus.wallet.code.Codes;
import org.caucus.wallet.network.StockContract;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.signing.Receipt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code contract …}. */
@Command(name = "contract", description = "Upload contract code.")
record ContractCommands(Invocation invocation) {

    private record Stored(
            TxHash txHash,
            long height,
            Coin fee,
            Uint64 codeId,
            String checksum,
            @Nullable String role) {}

    @Command(
            description =
                    "Upload a wasm file, plain or gzipped. A stock contract that the network lacks is noted for new accounts.")
    void store(
            @Parameters(paramLabel = "FILE") Path file,
            @Option(
                            names = "--as",
                            paramLabel = "NAME",
                            description =
                                    "Have new accounts use it as their wallet, membership, vote or ica_controller.")
                    @Nullable
                    String role,
            @Mixin Signing signing) {
        Session session = invocation.session();
        Optional<StockContract> wanted =
                Optional.ofNullable(role).map(name -> Refusal.about("--as", () -> StockContract.named(name)));
        signing.carryOut(invocation, session.codes().store(file, wanted, signing.signer(session)), this::report);
    }

    private void report(Receipt<Codes.Code> receipt) {
        Codes.Code code = receipt.outcome();
        invocation
                .print()
                .result(
                        new Stored(
                                receipt.hash(),
                                receipt.height(),
                                receipt.fee(),
                                code.codeId(),
                                code.checksum(),
                                code.role()),
                        "Stored as code " + code.codeId() + ", with the checksum " + code.checksum() + ".");
    }
}
