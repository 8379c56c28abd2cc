package org.caucus.cli;

import org.caucus.wallet.account.Account;
import org.caucus.wallet.keyring.SampleKey;
import org.caucus.wallet.sample.SampleDao;
import picocli.CommandLine.Command;

/** {@code sample}. */
@Command(name = "sample", description = "Set up a sample DAO in the sandbox, with a proposal to vote on.")
record SampleCommand(Invocation invocation) implements Runnable {

    @Override
    public void run() {
        Account account = new SampleDao(invocation.caucus()).open();
        invocation.print().result(AccountJson.of(account), """
                %1$s is at %2$s. Its sample keys need no password. Try:
                  caucus proposal show '%1$s' 1
                  caucus vote '%1$s' 1 yes --from %3$s
                  caucus execute '%1$s' 1 --from %3$s""".formatted(
                        account.name(), account.wallet(), SampleKey.TREASURER.keyName()));
    }
}
