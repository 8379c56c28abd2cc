package org.caucus.cli;

import java.util.List;
import org.caucus.protocol.vote.Settings;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.AccountState;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.review.Vocabulary;
import org.caucus.wallet.signing.Receipt;
import org.caucus.wallet.words.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code account …}. */
@Command(name = "account", description = "Create, import and show Super Accounts.")
final class AccountCommands {

    private final Invocation invocation;
    private final Printer print;

    @Spec
    CommandSpec spec;

    AccountCommands(Invocation invocation) {
        this.invocation = invocation;
        this.print = invocation.print();
    }

    @Command(description = "Create a Super Account. It needs --member and --threshold.")
    void create(
            @Parameters(paramLabel = "NAME") String name, @Mixin ConstitutionOptions options, @Mixin Signing signing) {
        if (options.members.isEmpty() || options.threshold == null) {
            throw new ParameterException(
                    spec.subcommands().get("create"), "An account needs --threshold and at least one --member.");
        }
        Session session = invocation.session();
        Settings defaults = Settings.plain(options.threshold().orElseThrow(), AccountPlan.USUAL_VOTING_PERIOD);
        Constitution constitution =
                new Constitution(options.members(invocation), options.over(defaults, null, session.network()));
        Receipt<Account> receipt = invocation.sign(session.accounts()
                .create(new AccountPlan(name, constitution, AccountPlan.randomSalt()), signing.signer(session)));
        Account account = receipt.outcome();
        print.result(
                AccountJson.created(account, receipt.hash()),
                "Created " + account.name() + ". Its address is " + account.wallet() + ".");
    }

    @Command(name = "import", description = "Keep an existing account, given its Wallet, Vote or Membership address.")
    void importAccount(
            @Parameters(paramLabel = "NAME") String name, @Parameters(paramLabel = "ADDRESS") String address) {
        show(invocation
                .session()
                .accounts()
                .importAt(name, invocation.address("ADDRESS", address))
                .name());
    }

    @Command(description = "Show an account's balances, members and settings.")
    void show(@Parameters(paramLabel = "NAME") String name) {
        AccountState state = invocation.session().accounts().state(invocation.account(name));
        print.result(AccountJson.of(state), () -> describe(state));
    }

    @Command(description = "List the accounts kept for this network.")
    void list() {
        List<Account> accounts = invocation.session().accounts().book().all();
        print.result(accounts.stream().map(AccountJson::of).toList(), () -> {
            if (accounts.isEmpty()) {
                print.say("There are no accounts yet. See 'caucus account create --help'.");
            }
            print.table(
                    "",
                    accounts.stream()
                            .map(account ->
                                    List.of(account.name(), account.wallet().toString()))
                            .toList());
        });
    }

    @Command(description = "Stop keeping an account. It stays on the chain, and can be imported again.")
    void forget(@Parameters(paramLabel = "NAME") String name) {
        Account account = invocation.account(name);
        invocation.confirm("Forget " + account.name() + " (" + account.wallet() + ")?");
        invocation.session().accounts().book().forget(account);
        print.result(
                AccountJson.of(account),
                "Forgot " + account.name() + ". To get it back, import " + account.wallet() + ".");
    }

    private void describe(AccountState state) {
        Vocabulary vocabulary = invocation.session().vocabulary();
        Constitution constitution = state.constitution();
        print.say(state.account().name() + " (" + state.account().wallet() + ")");
        print.say("Holds "
                + invocation
                        .session()
                        .network()
                        .amounts()
                        .format(state.balances().list()) + ".");
        print.say("\nMembers");
        print.table(
                "  ",
                constitution.members().stream()
                        .map(member -> List.of(
                                Phrases.count(member.weight(), "vote"),
                                vocabulary.labels().full(member.addr())))
                        .toList());
        print.say("  " + constitution.explanation());
        constitution.soleDeciderWarning(vocabulary.labels()).ifPresent(note -> print.say("  WARNING: " + note.text()));
        print.say("\nSettings");
        print.facts("  ", vocabulary.settings(constitution.settings()));
        print.say("\nContracts");
        print.facts("  ", state.account().contracts());
    }
}
