package org.caucus.cli;

import java.math.BigInteger;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.wallet.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code faucet}. */
@Command(name = "faucet", description = "Give an address play money (sandbox).")
final class FaucetCommand implements Runnable {

    private record Gift(Address address, String denom, BigInteger amount) {}

    private final Invocation invocation;

    @Parameters(paramLabel = "ADDRESS")
    String address = "";

    FaucetCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        Session session = invocation.session();
        Address recipient = invocation.address("ADDRESS", address);
        Coin gift = session.sandbox().faucet(recipient);
        invocation
                .print()
                .result(
                        new Gift(recipient, gift.denom(), gift.amount()),
                        "Gave " + session.network().amounts().format(gift) + " to "
                                + session.labels().full(recipient) + ".");
    }
}
