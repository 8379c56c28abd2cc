package org.caucus.cli;

import org.caucus.cosmos.Coin;
import org.caucus.cosmos.TxHash;
import org.caucus.wallet.Session;
import org.caucus.wallet.signing.PreparedTx;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code send}. */
@Command(name = "send", description = "Send funds from a key. To pay from an account, use 'propose'.")
final class SendCommand implements Runnable {

    private record Sent(TxHash txHash, long height, Coin fee) {}

    private final Invocation invocation;

    @Parameters(index = "0", paramLabel = "ADDRESS")
    String recipient = "";

    @Parameters(index = "1", paramLabel = "AMOUNT")
    String amount = "";

    @Mixin
    final Signing signing = new Signing();

    SendCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        Session session = invocation.session();
        PreparedTx<Coin> prepared = session.funds()
                .send(
                        signing.signer(session),
                        invocation.address("ADDRESS", recipient),
                        invocation.amount("AMOUNT", amount));
        signing.carryOut(
                invocation,
                prepared,
                receipt -> invocation
                        .print()
                        .result(
                                new Sent(receipt.hash(), receipt.height(), receipt.fee()),
                                "Sent " + session.network().amounts().format(receipt.outcome()) + "."));
    }
}
