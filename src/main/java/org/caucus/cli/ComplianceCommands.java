package org.caucus.cli;

import org.caucus.wallet.compliance.Blanks;
import org.caucus.wallet.compliance.Errand;
import org.caucus.wallet.compliance.Filing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code tx compliance …}, with the arguments of Swisstronik's command line. */
@Command(name = "compliance", description = "Manage operators and issuers, as swisstronikcli does.")
record ComplianceCommands(Invocation invocation) {

    static final class Details {
        @Parameters(index = "0", paramLabel = "ISSUER")
        String issuer = "";

        @Parameters(index = "1", paramLabel = "NAME")
        String name = "";

        @Parameters(index = "2", paramLabel = "DESCRIPTION")
        String description = "";

        @Parameters(index = "3", paramLabel = "URL")
        String url = "";

        @Parameters(index = "4", paramLabel = "LOGO_URL")
        String logo = "";

        @Parameters(index = "5", paramLabel = "LEGAL_ENTITY")
        String legalEntity = "";

        Filing of(Errand errand) {
            return errand.blank()
                    .with(Blanks.ISSUER, issuer)
                    .with(Blanks.NAME, name)
                    .with(Blanks.ABOUT, description)
                    .with(Blanks.URL, url)
                    .with(Blanks.LOGO, logo)
                    .with(Blanks.LEGAL_ENTITY, legalEntity);
        }
    }

    @Command(name = "add-operator", description = "Make an address a regular operator.")
    void addOperator(@Parameters(paramLabel = "ADDRESS") String operator, @Mixin Signing signing) {
        carryOut(Errand.ADD_OPERATOR.blank().with(Blanks.OPERATOR, operator), signing);
    }

    @Command(name = "remove-operator", description = "Remove a regular operator.")
    void removeOperator(@Parameters(paramLabel = "ADDRESS") String operator, @Mixin Signing signing) {
        carryOut(Errand.REMOVE_OPERATOR.blank().with(Blanks.OPERATOR, operator), signing);
    }

    @Command(name = "create-issuer", description = "Register an address as an issuer, not yet verified.")
    void createIssuer(@Mixin Details details, @Mixin Signing signing) {
        carryOut(details.of(Errand.CREATE_ISSUER), signing);
    }

    @Command(
            name = "update-issuer-details",
            description = "Replace an issuer's details. It keeps its creator, and loses its verified status.")
    void updateIssuer(@Mixin Details details, @Mixin Signing signing) {
        carryOut(details.of(Errand.UPDATE_ISSUER), signing);
    }

    @Command(name = "remove-issuer", description = "Remove an issuer.")
    void removeIssuer(@Parameters(paramLabel = "ISSUER") String issuer, @Mixin Signing signing) {
        carryOut(Errand.REMOVE_ISSUER.blank().with(Blanks.ISSUER, issuer), signing);
    }

    @Command(name = "set-issuer-status", description = "Verify an issuer, or take that back.")
    void setIssuerStatus(
            @Parameters(paramLabel = "ISSUER") String issuer,
            @Parameters(paramLabel = "true|false") boolean verified,
            @Mixin Signing signing) {
        carryOut(
                (verified ? Errand.VERIFY_ISSUER : Errand.UNVERIFY_ISSUER)
                        .blank()
                        .with(Blanks.ISSUER, issuer),
                signing);
    }

    @Command(name = "revoke-verification", description = "Revoke a verification for good.")
    void revokeVerification(
            @Parameters(paramLabel = "ID", description = "In base64.") String id, @Mixin Signing signing) {
        carryOut(Errand.REVOKE_VERIFICATION.blank().with(Blanks.ID, id), signing);
    }

    private void carryOut(Filing filing, Signing signing) {
        new Errands(invocation).carryOut(filing, signing);
    }
}
