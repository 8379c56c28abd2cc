package org.caucus.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.protocol.compliance.ProofRequest;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.compliance.Blanks;
import org.caucus.wallet.compliance.Compliance;
import org.caucus.wallet.compliance.Errand;
import org.caucus.wallet.compliance.Filing;
import org.caucus.wallet.compliance.Proof;
import org.caucus.wallet.identity.Dossier;
import org.caucus.wallet.identity.Issuer;
import org.caucus.wallet.identity.Operator;
import org.caucus.wallet.identity.Verification;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code identity …}: what Swisstronik's command line lacks. */
@Command(name = "identity", description = "Look up verifications, set up an issuer, and issue through it.")
record IdentityCommands(Invocation invocation) {

    private record Signed(Address issuer, Address user, String signature) {}

    /** What a verification records of how it was made. */
    static final class Evidence {
        @Option(
                names = "--evidence",
                paramLabel = "TEXT",
                required = true,
                description = "A case number or a hash. It is public for good.")
        String evidence = "";

        @Option(names = "--reference", paramLabel = "TEXT", description = "The issuer's own id, or a nullifier hash.")
        String reference = "";

        Filing of(Errand errand, String issuer, String user) {
            return errand.blank()
                    .with(Blanks.ISSUER, issuer)
                    .with(Blanks.USER, user)
                    .with(Blanks.EVIDENCE, evidence)
                    .with(Blanks.REFERENCE, reference);
        }
    }

    @Command(description = "Show an address's roles, and how each of its verifications stands.")
    void show(@Parameters(paramLabel = "ADDRESS") String typed) {
        Dossier dossier = compliance().register().dossier(address("ADDRESS", typed));
        Printer print = invocation.print();
        print.result(dossier, () -> {
            print.facts(
                    "",
                    dossier.facts(
                            invocation.session().network(), invocation.session().labels()));
            if (dossier.verifications().isEmpty()) {
                print.say("It has no verifications.");
            }
            for (Verification verification : dossier.verifications()) {
                print.say("\n" + Phrases.capitalised(verification.title()) + ": "
                        + verification.status().words());
                print.facts("  ", verification.facts());
            }
        });
    }

    @Command(description = "List the issuers, the verified ones first.")
    void issuers() {
        List<Issuer> all = compliance().register().issuers();
        list(
                all,
                issuer -> List.of(
                        issuer.address().toString(), issuer.verified() ? "verified" : "not verified", issuer.title()),
                "No issuers. Run 'caucus identity setup'.");
    }

    @Command(description = "List the operators (sandbox).")
    void operators() {
        List<Operator> all = compliance()
                .register()
                .operators()
                .orElseThrow(() -> new Refusal(
                        "This chain cannot list its operators. Ask about one with 'caucus identity show'."));
        Labels labels = invocation.session().labels();
        list(
                all,
                operator -> List.of(operator.title(), labels.full(operator.address())),
                "No operators. Run 'caucus role grant compliance-operator'.");
    }

    @Command(
            description =
                    "Make an adapter that the key owns, register it as an issuer, and if the key is an operator, verify it.")
    void setup(
            @Parameters(paramLabel = "NAME") String name,
            @Option(names = "--description", paramLabel = "TEXT", defaultValue = "", description = "What it checks.")
                    String about,
            @Option(
                            names = "--legal-entity",
                            paramLabel = "TEXT",
                            defaultValue = "",
                            description = "Who answers for it.")
                    String legalEntity,
            @Option(names = "--url", paramLabel = "URL", defaultValue = "", description = "Its web page.") String url,
            @Option(names = "--logo", paramLabel = "URL", defaultValue = "", description = "Its picture.") String logo,
            @Mixin Signing signing) {
        carryOut(
                Errand.SET_UP_ISSUER
                        .blank()
                        .with(Blanks.NAME, name)
                        .with(Blanks.ABOUT, about)
                        .with(Blanks.LEGAL_ENTITY, legalEntity)
                        .with(Blanks.URL, url)
                        .with(Blanks.LOGO, logo),
                signing);
    }

    @Command(description = "Verify an address, as the issuer's owner.")
    void issue(
            @Parameters(paramLabel = "ISSUER") String issuer,
            @Parameters(paramLabel = "ADDRESS") String user,
            @Option(names = "--type", paramLabel = "TYPE", required = true, description = "Such as kyc, kyb or aml.")
                    String type,
            @Option(
                            names = "--expires",
                            paramLabel = "WHEN",
                            defaultValue = "",
                            description =
                                    "A day such as 2030-12-31, or a time from now such as 365d. The default is never.")
                    String expires,
            @Option(
                            names = "--schema",
                            paramLabel = "TEXT",
                            defaultValue = "",
                            description = "How the evidence is to be read.")
                    String schema,
            @Mixin Evidence evidence,
            @Mixin Signing signing) {
        carryOut(
                evidence.of(Errand.ISSUE_VERIFICATION, issuer, user)
                        .with(Blanks.TYPE, type)
                        .with(Blanks.EXPIRES, expires)
                        .with(Blanks.SCHEMA, schema),
                signing);
    }

    @Command(description = "Revoke a verification for good, as an operator or as its issuer's creator or owner.")
    void revoke(@Parameters(paramLabel = "ID", description = "In base64.") String id, @Mixin Signing signing) {
        carryOut(Errand.REVOKE_VERIFICATION.blank().with(Blanks.ID, id), signing);
    }

    @Command(description = "Print the EIP-712 typed data that an Ethereum wallet signs for the issuer.")
    void request(@Parameters(paramLabel = "ISSUER") String issuer) {
        JsonNode typed = compliance().proofRequest(address("ISSUER", issuer)).typedData();
        invocation.print().result(typed, Json.pretty(typed));
    }

    @Command(description = "Sign the issuer's EIP-712 text with a key, and print the signature. Nothing is sent.")
    void prove(
            @Parameters(paramLabel = "ISSUER") String issuer,
            @Option(
                            names = "--from",
                            paramLabel = "KEY",
                            required = true,
                            description = "The key that is to be verified.")
                    String from) {
        Identity key = invocation.session().identity(from);
        ProofRequest request = compliance().proofRequest(address("ISSUER", issuer));
        Printer print = invocation.print();
        print.facts("", Proof.facts(request));
        print.say(Proof.LASTING);
        invocation.confirm("Sign it?");
        if (key.holdsSecret()) {
            invocation.unlock();
        }
        Proof proof = compliance().prove(request, key);
        print.notes("", proof.caveat().stream().toList());
        print.result(
                new Signed(request.adapter(), proof.user(), proof.hex()),
                () -> print.facts(
                        "",
                        List.of(new Fact("It verifies", proof.user().toString()), new Fact("Signature", proof.hex()))));
    }

    @Command(description = "Verify as human the address that made a signature, as the issuer's owner.")
    void submit(
            @Parameters(paramLabel = "ISSUER") String issuer,
            @Parameters(paramLabel = "ADDRESS") String user,
            @Parameters(paramLabel = "SIGNATURE", description = "In hexadecimal or base64.") String signature,
            @Mixin Evidence evidence,
            @Mixin Signing signing) {
        carryOut(evidence.of(Errand.SUBMIT_PROOF, issuer, user).with(Blanks.SIGNATURE, signature), signing);
    }

    private <T> void list(List<T> all, Function<T, List<String>> row, String none) {
        invocation.print().result(all, () -> invocation.print().list(all, row, none));
    }

    private void carryOut(Filing filing, Signing signing) {
        new Errands(invocation).carryOut(filing, signing);
    }

    private Address address(String place, String typed) {
        return Refusal.about(place, () -> compliance().address(typed));
    }

    private Compliance compliance() {
        return invocation.session().compliance();
    }
}
