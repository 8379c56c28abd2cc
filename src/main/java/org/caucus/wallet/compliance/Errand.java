package org.caucus.wallet.compliance;

import static org.caucus.wallet.compliance.Blanks.ABOUT;
import static org.caucus.wallet.compliance.Blanks.EVIDENCE;
import static org.caucus.wallet.compliance.Blanks.EXPIRES;
import static org.caucus.wallet.compliance.Blanks.ID;
import static org.caucus.wallet.compliance.Blanks.ISSUER;
import static org.caucus.wallet.compliance.Blanks.LEGAL_ENTITY;
import static org.caucus.wallet.compliance.Blanks.LOGO;
import static org.caucus.wallet.compliance.Blanks.NAME;
import static org.caucus.wallet.compliance.Blanks.NEW_ISSUER;
import static org.caucus.wallet.compliance.Blanks.OPERATOR;
import static org.caucus.wallet.compliance.Blanks.REFERENCE;
import static org.caucus.wallet.compliance.Blanks.SCHEMA;
import static org.caucus.wallet.compliance.Blanks.SIGNATURE;
import static org.caucus.wallet.compliance.Blanks.TYPE;
import static org.caucus.wallet.compliance.Blanks.URL;
import static org.caucus.wallet.compliance.Blanks.USER;

import java.util.List;
import java.util.Map;
import org.caucus.wallet.words.Phrases;

/** One change to the compliance module. Drafts and scripts name these, so none is ever renamed. */
public enum Errand {
    SET_UP_ISSUER(
            "Set up an issuer",
            "Makes a contract through which the sender issues verifications, and registers it. If the sender is an operator, it is verified at once; otherwise an operator must do that."),
    ISSUE_VERIFICATION(
            "Issue a verification",
            "Only the owner of a verified issuer can do this. The address that is verified signs nothing."),
    SUBMIT_PROOF(
            "Verify by signature",
            "Verifies as human the address that signed the issuer's EIP-712 text. Only the owner of a verified issuer can do this."),
    REVOKE_VERIFICATION(
            "Revoke a verification",
            "An operator can do this, and so can the issuer's creator or owner. It cannot be undone."),
    VERIFY_ISSUER(
            "Verify an issuer",
            "Only an operator can do this. The issuer can then issue, and its verifications count."),
    UNVERIFY_ISSUER(
            "Unverify an issuer",
            "Only an operator can do this. The issuer's verifications do not count until it is verified again."),
    CREATE_ISSUER(
            "Register an issuer",
            "Anyone can register a contract that exists already, and becomes its creator. An operator must then verify it."),
    UPDATE_ISSUER(
            "Change an issuer",
            "An operator or its creator can do this. It replaces all details, and the issuer must be verified again."),
    REMOVE_ISSUER("Remove an issuer", "An operator or its creator can do this. Its verifications no longer count."),
    ADD_OPERATOR("Add an operator", "Any operator can do this. Operators vouch for issuers."),
    REMOVE_OPERATOR("Remove an operator", "Any operator can remove another, but not an initial one.");

    private final String title;
    private final String purpose;

    Errand(String title, String purpose) {
        this.title = title;
        this.purpose = purpose;
    }

    public String id() {
        return Phrases.lower(this);
    }

    public String title() {
        return title;
    }

    /** Who can do it, and what comes of it. */
    public String purpose() {
        return purpose;
    }

    public List<Blank<?>> blanks() {
        return switch (this) {
            case SET_UP_ISSUER -> List.of(NAME, ABOUT, LEGAL_ENTITY, URL, LOGO);
            case ISSUE_VERIFICATION -> List.of(ISSUER, USER, TYPE, EXPIRES, EVIDENCE, SCHEMA, REFERENCE);
            case SUBMIT_PROOF -> List.of(ISSUER, USER, SIGNATURE, EVIDENCE, REFERENCE);
            case REVOKE_VERIFICATION -> List.of(ID);
            case VERIFY_ISSUER, UNVERIFY_ISSUER, REMOVE_ISSUER -> List.of(ISSUER);
            case CREATE_ISSUER -> List.of(NEW_ISSUER, NAME, ABOUT, LEGAL_ENTITY, URL, LOGO);
            case UPDATE_ISSUER -> List.of(ISSUER, NAME, ABOUT, LEGAL_ENTITY, URL, LOGO);
            case ADD_OPERATOR, REMOVE_OPERATOR -> List.of(OPERATOR);
        };
    }

    public Filing blank() {
        return new Filing(this, Map.of());
    }
}
