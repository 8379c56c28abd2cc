package org.caucus.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import org.caucus.protocol.factory.FactoryQuery;
import org.caucus.protocol.vote.Settings;
import org.caucus.wallet.AccountSummary;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountPlan;
import org.caucus.wallet.account.AccountState;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.account.InterchainLink;
import org.caucus.wallet.account.StakerPlan;
import org.caucus.wallet.memory.Reading;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.signing.PreparedTx;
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

    @Command(description = "Create a Super Account. It needs --threshold, and --member, --members-csv or --stakers-of.")
    void create(
            @Parameters(paramLabel = "NAME") String name,
            @Mixin ConstitutionOptions options,
            @Mixin StakerOptions stakers,
            @Mixin LinkOptions link,
            @Mixin Signing signing) {
        if (options.namesMembers() == (stakers.collection != null) || options.threshold == null) {
            throw new ParameterException(
                    spec.subcommands().get("create"),
                    "An account needs --threshold and at least one --member, or --members-csv, or else --stakers-of.");
        }
        Session session = invocation.session();
        Settings defaults = Settings.plain(options.threshold().orElseThrow(), AccountPlan.USUAL_VOTING_PERIOD);
        Settings settings = options.over(defaults, invocation);
        Optional<StakerPlan> ofStakers = stakers.plan(name, settings);
        PreparedTx<Account> creation = ofStakers.isPresent()
                ? session.accounts().create(ofStakers.get(), signing.signer(session))
                : session.accounts()
                        .create(
                                new AccountPlan(
                                        name,
                                        new Constitution(options.members(invocation), settings),
                                        AccountPlan.randomSalt(),
                                        link.over(InterchainLink.usualOn(session.network()))),
                                signing.signer(session));
        signing.carryOut(invocation, creation, receipt -> {
            Account account = receipt.outcome();
            print.result(
                    AccountJson.created(account, receipt.hash()),
                    "Created " + account.name() + ". Its address is " + account.wallet() + ".");
        });
    }

    @Command(name = "import", description = "Keep an existing account, given any one of its contracts' addresses.")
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
        Account account = invocation.account(name);
        Reading<AccountSummary> reading = invocation.read(session -> AccountSummary.read(session, account));
        print.result(AccountJson.of(reading.value(), reading.remembered()), () -> describe(reading.value()));
    }

    @Command(description = "List the accounts that the network's Factory created for an address.")
    void created(@Parameters(paramLabel = "ADDRESS") String creator) {
        List<FactoryQuery.Multisig> accounts =
                invocation.session().accounts().createdBy(invocation.address("ADDRESS", creator));
        Labels labels = invocation.session().labels();
        print.result(
                accounts,
                accounts.isEmpty()
                        ? "None."
                        : accounts.stream()
                                .map(account -> labels.full(account.walletAddr()))
                                .collect(joining("\n")));
    }

    @Command(description = "List the accounts kept for this network.")
    void list() {
        List<Account> accounts = invocation.book().all();
        print.result(
                accounts.stream().map(AccountJson::of).toList(),
                () -> print.list(
                        accounts,
                        account -> List.of(account.name(), account.wallet().toString()),
                        "There are no accounts yet. See 'caucus account create --help'."));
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

    private void describe(AccountSummary summary) {
        AccountState state = summary.state();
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
                                summary.labels().full(member.addr())))
                        .toList());
        if (!constitution.listsAll()) {
            print.say("  The chain cannot list the voters. Besides your keys, they hold "
                    + Phrases.count(constitution.unlistedWeight(), "vote") + ".");
        }
        print.say("  " + constitution.explanation());
        print.notes("  ", summary.warnings());
        print.say("\nSettings");
        print.facts("  ", summary.settings());
        state.restrictions().all().forEach(reason -> print.say("  " + reason));
        print.say("\nContracts");
        print.facts("  ", state.account().contracts());
    }
}
