package org.caucus.cli;

import java.util.List;
import org.caucus.cosmos.Coin;
import org.caucus.wallet.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code balance}. */
@Command(name = "balance", description = "Show what an address holds.")
final class BalanceCommand implements Runnable {

    private final Invocation invocation;

    @Parameters(paramLabel = "ADDRESS")
    String address = "";

    BalanceCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        Session session = invocation.session();
        List<Coin> balances =
                session.funds().balances(invocation.address("ADDRESS", address)).list();
        invocation.print().result(balances, session.network().amounts().format(balances));
    }
}
