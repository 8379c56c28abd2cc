package org.caucus.ui;

/** What a user does on the Identity screen, for the stories that need someone verified. Each step starts from anywhere. */
record IdentitySteps(WindowDriver user) {

    /** Takes the name of a key or an account. */
    void appointInitialOperator(String name) {
        open("operators");
        user.fill("#founder", name);
        user.click("#grant-operator");
        user.sees("#operators", name);
    }

    /** The key owns it. Unless the key is an operator, it waits to be verified. */
    void setUpIssuer(String name, String key) {
        open("issuers");
        user.click("#set-up-issuer");
        user.fill("#name", name);
        user.fill("#legal-entity", name + " AG");
        sendBy(key);
        user.sees("#signing", "as an issuer of verifications");
        user.photograph("identity-setup-review");
        user.sign();
        user.sees("#issuers", name);
    }

    /** The first issuer that waits for it. */
    void verifyIssuer(String operator) {
        open("issuers");
        user.click("#verify-issuer");
        sendBy(operator);
        user.sees("#signing", "so that its verifications count");
        user.sign();
        user.sees("#issuers", "Verified");
    }

    /** KYC from the first verified issuer. The expiry is such as "365d", or empty for never. */
    void verify(String addressOrName, String expires, String owner) {
        open("issuers");
        user.click("#issue-verification");
        user.fill("#user", addressOrName);
        user.choose("#type", "KYC");
        user.fill("#expires", expires);
        user.fill("#evidence", "Case 2027/14");
        user.photograph("identity-issue");
        sendBy(owner);
        user.sees("#signing", "a verification (KYC)");
        user.sign();
        user.sees("#dossier", "Valid");
    }

    /** The first account's policy: KYC from the first issuer. */
    void requireKyc() {
        open("policies");
        user.click("#edit-policy");
        user.click("#trusted");
        user.sees("not a rule of the chain");
        user.photograph("identity-policy");
        user.click("#save-policy");
        user.sees("#policies", "need a valid KYC verification from caucus1");
    }

    void lookUp(String addressOrName) {
        open("look-up");
        user.fill("#sought", addressOrName);
        user.click("#look-up");
        user.sees("#dossier", "Address");
    }

    void open(String tab) {
        user.click("#identity");
        user.click("#identity-" + tab);
    }

    void sendBy(String sender) {
        user.choose("#sender", sender);
        user.click("#review");
    }
}
