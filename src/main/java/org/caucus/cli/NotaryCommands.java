package org.caucus.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.notary.AssetId;
import org.caucus.wallet.Session;
import org.caucus.wallet.notary.AssetFile;
import org.caucus.wallet.notary.Credential;
import org.caucus.wallet.notary.Disclosing;
import org.caucus.wallet.notary.Finding;
import org.caucus.wallet.notary.InvoiceChange;
import org.caucus.wallet.notary.NewInvoice;
import org.caucus.wallet.notary.Notarisation;
import org.caucus.wallet.notary.Notary;
import org.caucus.wallet.notary.Quote;
import org.caucus.wallet.problem.Refusal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code notary …}. */
@Command(name = "notary", description = "Notarise invoices and documents, and check them.")
record NotaryCommands(Invocation invocation) {

    /** The credentials to show. They come from files, since other users can see a command's arguments. */
    static final class Credentials {

        @Option(names = "--credential", paramLabel = "FILE", description = "The sender's SD-JWT, for the caller route.")
        @Nullable
        Path caller;

        @Option(
                names = "--disclose",
                paramLabel = "CLAIM",
                split = ",",
                description = "A claim of it to make public, beside those that the route requires.")
        List<String> ofCaller = new ArrayList<>();

        @Option(
                names = "--asset-credential",
                paramLabel = "FILE",
                description = "The file's SD-JWT, for the asset route.")
        @Nullable
        Path asset;

        @Option(names = "--asset-disclose", paramLabel = "CLAIM", split = ",", description = "The same for that one.")
        List<String> ofAsset = new ArrayList<>();

        static Optional<Disclosing> read(@Nullable Path file, List<String> further) {
            if (file == null && !further.isEmpty()) {
                throw new Refusal("There are claims to disclose, but no credential to take them from.");
            }
            return Optional.ofNullable(file)
                    .map(Credential::read)
                    .map(credential -> new Disclosing(credential, Set.copyOf(further)));
        }
    }

    /** What changes in an invoice. */
    static final class Changes {

        @Option(names = "--status", paramLabel = "STATUS", description = "notarised, collateralised or matured.")
        @Nullable
        String status;

        @Option(names = "--owner", paramLabel = "ADDRESS", description = "Its new owner.")
        @Nullable
        String owner;

        @Option(names = "--operator", paramLabel = "ADDRESS", description = "Who may change its status and collateral.")
        @Nullable
        String operator;

        @Option(names = "--issuance-id", paramLabel = "TEXT")
        @Nullable
        String issuanceId;

        @Option(names = "--collateral", paramLabel = "TEXT")
        @Nullable
        String collateral;
    }

    private record Priced(String assetId, Coin fee) {}

    private record Written(String file, String assetId) {}

    static CommandLine of(Invocation invocation) {
        return new CommandLine(new NotaryCommands(invocation))
                .addSubcommand(new NotaryInfoCommands(invocation))
                .addSubcommand(new VerifierRouteCommands(invocation))
                .addSubcommand(new NotaryRateCommands(invocation))
                .addSubcommand(new CredentialCommands(invocation));
    }

    @Command(description = "Say whether a file is notarised, and under which NotaryInfo and routes.")
    void check(@Parameters(paramLabel = AssetArgument.LABEL) String subject) {
        Notary notary = invocation.session().notary();
        AssetArgument asset = new AssetArgument(subject);
        Finding finding = asset.file()
                .map(file -> notary.check(AssetFile.read(file)))
                .orElseGet(() -> notary.check(asset.id("ASSET_ID")));
        invocation.print().result(NotaryJson.FindingJson.of(finding), () -> {
            invocation.print().say(finding.summary());
            invocation.print().facts("  ", finding.facts(invocation.session().labels()));
        });
    }

    @Command(description = "Show a file's asset id, and what it costs to notarise.")
    void fee(
            @Parameters(paramLabel = "FILE") Path file,
            @Option(names = "--info", paramLabel = "ID", required = true, description = "The NotaryInfo.")
                    Uint64 info) {
        Session session = invocation.session();
        Quote quote = session.notary()
                .quote(
                        AssetFile.read(file),
                        session.notary().reader().requireInfo(info).type());
        invocation
                .print()
                .result(
                        new Priced(quote.id().toString(), quote.fee()),
                        () -> invocation.print().facts("", quote.facts(session.network(), session.labels())));
    }

    @Command(description = "Notarise a file's exact bytes. They become public, as do the claims that are disclosed.")
    void notarise(
            @Parameters(paramLabel = "FILE") Path file,
            @Option(names = "--info", paramLabel = "ID", required = true, description = "The NotaryInfo.") Uint64 info,
            @Option(names = "--owner", paramLabel = "ADDRESS", description = "If not the invoice's own, or the sender.")
                    @Nullable
                    String owner,
            @Option(names = "--max-fee", paramLabel = "AMOUNT", description = "The cap, if not today's fee.") @Nullable
                    String cap,
            @Mixin Credentials credentials,
            @Mixin Orderer orderer,
            @Mixin Signing signing) {
        Notarisation wanted = new Notarisation(
                info,
                AssetFile.read(file),
                address("--owner", owner),
                Optional.ofNullable(cap).map(typed -> invocation.amount("--max-fee", typed)),
                Credentials.read(credentials.caller, credentials.ofCaller),
                Credentials.read(credentials.asset, credentials.ofAsset));
        orderer.give(
                invocation,
                signing,
                orders -> orders.notarise(wanted),
                Optional.of(wanted.file().id()));
    }

    @Command(description = "Change a notarised invoice. What is left out stays.")
    void update(
            @Parameters(paramLabel = AssetArgument.LABEL) String subject,
            @Mixin Changes changes,
            @Mixin Orderer orderer,
            @Mixin Signing signing) {
        AssetId id = new AssetArgument(subject).id("ASSET_ID");
        InvoiceChange change = new InvoiceChange(
                Optional.ofNullable(changes.status)
                        .map(name -> Refusal.about("--status", () -> InvoiceChange.status(name))),
                address("--owner", changes.owner),
                address("--operator", changes.operator),
                Objects.requireNonNullElse(changes.issuanceId, ""),
                Objects.requireNonNullElse(changes.collateral, ""));
        orderer.give(invocation, signing, orders -> orders.update(id, change), Optional.of(id));
    }

    @Command(description = "Write an invoice file.")
    void invoice(
            @Parameters(paramLabel = "FILE") Path file,
            @Option(names = "--amount", paramLabel = "NUMBER", required = true, description = "Such as 1000.50.")
                    String amount,
            @Option(names = "--currency", paramLabel = "CODE", required = true, description = "EUR, USD or GBP.")
                    String currency,
            @Option(
                            names = "--number",
                            paramLabel = "TEXT",
                            description = "The invoice's number, of which it holds the hash.")
                    @Nullable
                    String number,
            @Option(names = "--document", paramLabel = "FILE", description = "Or the bill that people read, likewise.")
                    @Nullable
                    Path document,
            @Option(names = "--due", paramLabel = "DATE", description = "Such as 2027-01-31.") @Nullable String due,
            @Option(names = "--owner", paramLabel = "ADDRESS", description = "Who is to be paid.") @Nullable
                    String owner) {
        if ((number == null) == (document == null)) {
            throw new Refusal("Give either --number or --document.");
        }
        OutputFile.requireApart("FILE", file, Stream.ofNullable(document));
        NewInvoice invoice = new NewInvoice(
                Refusal.about("--amount", () -> NewInvoice.value(amount)),
                currency.strip().toUpperCase(Locale.ROOT),
                document == null
                        ? NewInvoice.hashOfNumber(requireNonNull(number))
                        : AssetFile.read(document).id().hash(),
                Optional.ofNullable(due).map(day -> Refusal.about("--due", () -> NewInvoice.date(day))),
                address("--owner", owner));
        invocation.confirmReplacing(file);
        AssetId id = invoice.write(file);
        invocation
                .print()
                .result(
                        new Written(file.toString(), id.toString()),
                        "The invoice is in " + file + ", and its asset id is " + id + ". " + AssetFile.EXACT_BYTES);
    }

    private Optional<Address> address(String option, @Nullable String typed) {
        return Optional.ofNullable(typed).map(text -> invocation.address(option, text));
    }
}
