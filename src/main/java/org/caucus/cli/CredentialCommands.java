package org.caucus.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Uint64;
import org.caucus.keys.disk.TextFile;
import org.caucus.wallet.notary.Claim;
import org.caucus.wallet.notary.Credential;
import org.caucus.wallet.notary.NotaryText;
import org.caucus.wallet.notary.SampleIssuer;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.SafeText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code notary credential …}. Other users can see a command's arguments, so none takes a private claim as one. */
@Command(name = "credential", description = "Issue test credentials, and choose what a presentation discloses.")
record CredentialCommands(Invocation invocation) {

    /** What a test credential says. */
    static final class Terms {

        @Option(names = "--claims", paramLabel = "FILE", description = "A JSON object, or name = value on each line.")
        @Nullable
        Path claims;

        @Option(
                names = "--info",
                paramLabel = "ID",
                description = "The NotaryInfo under which its holder may notarise.")
        @Nullable
        Uint64 info;

        @Option(names = "--subject", paramLabel = "ADDRESS", description = "The sender that it is for.")
        @Nullable
        String subject;

        @Option(names = "--asset", paramLabel = AssetArgument.LABEL, description = "The asset that it vouches for.")
        @Nullable
        String asset;

        @Option(names = "--index", paramLabel = "IDX", description = "Its number, by which it can be revoked.")
        @Nullable
        Uint64 index;

        @Option(names = "--valid-for", paramLabel = "TIME", description = "Such as 30d.")
        @Nullable
        String validity;

        SampleIssuer.Terms read(Invocation invocation) {
            String text = claims == null ? "" : TextFile.read(claims);
            return new SampleIssuer.Terms(
                    Refusal.about(String.valueOf(claims), () -> NotaryText.claims(text)),
                    Optional.ofNullable(info),
                    Optional.ofNullable(subject).map(typed -> invocation.address("--subject", typed)),
                    Optional.ofNullable(asset).map(typed -> new AssetArgument(typed).id("--asset")),
                    Optional.ofNullable(index),
                    Optional.ofNullable(validity)
                            .map(typed -> Refusal.about("--valid-for", () -> Durations.parse(typed))));
        }
    }

    private record Listed(String name, boolean canWithhold) {}

    private record Shown(String issuer, List<Listed> claims) {}

    private record Written(String file, String issuer) {}

    private record Presented(String file, List<Claim> disclosed) {}

    @Command(description = "Write a test credential from the sandbox's sample issuer, whose key is known to everyone.")
    void issue(@Parameters(paramLabel = "FILE") Path file, @Mixin Terms terms) {
        OutputFile.requireApart(
                "FILE",
                file,
                Stream.concat(
                        Stream.ofNullable(terms.claims),
                        Stream.ofNullable(terms.asset).flatMap(typed -> new AssetArgument(typed).file().stream())));
        Credential credential = invocation.session().notary().issueForTesting(terms.read(invocation));
        invocation.confirmReplacing(file);
        credential.write(file);
        invocation
                .print()
                .result(
                        new Written(file.toString(), credential.issuer()),
                        "The credential is in " + file + ". " + SampleIssuer.CAVEAT);
    }

    @Command(description = "List a credential's claims by name, without their values.")
    void show(@Parameters(paramLabel = "FILE") Path file) {
        Credential credential = Credential.read(file);
        List<Listed> claims = credential.claims().stream()
                .map(claim -> new Listed(claim.name(), credential.canWithhold(claim)))
                .toList();
        invocation.print().result(new Shown(credential.issuer(), claims), () -> {
            invocation.print().say("It names \"" + credential.issuer() + "\" as its issuer.");
            invocation
                    .print()
                    .table(
                            "  ",
                            claims.stream()
                                    .map(claim -> List.of(
                                            SafeText.line(claim.name()),
                                            claim.canWithhold() ? "can be withheld" : "always shown"))
                                    .toList());
        });
    }

    @Command(description = "Write a presentation that discloses only the chosen claims, for another program or person.")
    void present(
            @Parameters(paramLabel = "FILE") Path file,
            @Option(
                            names = "--disclose",
                            paramLabel = "CLAIM",
                            split = ",",
                            required = true,
                            description = "A claim to show.")
                    List<String> chosen,
            @Option(names = "--out", paramLabel = "FILE", required = true) Path out) {
        OutputFile.requireApart("--out", out, Stream.of(file));
        Credential narrowed = Credential.read(file).narrowedTo(chosen);
        invocation.confirmReplacing(out);
        narrowed.write(out);
        invocation.print().result(new Presented(out.toString(), narrowed.claims()), () -> {
            invocation.print().say("The presentation is in " + out + ". It discloses:");
            narrowed.claims().forEach(claim -> invocation.print().say("  " + claim.words()));
            invocation.print().notes("", List.of(Note.warning(Credential.PUBLIC_FOR_GOOD)));
        });
    }
}
