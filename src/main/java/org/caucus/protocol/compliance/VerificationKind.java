package org.caucus.protocol.compliance;

import java.util.Optional;
import java.util.stream.Stream;

/** What a verification attests. */
public enum VerificationKind {
    KYC(1, "KYC"),
    KYB(2, "KYB"),
    KYW(3, "KYW"),
    HUMANITY(4, "humanity"),
    AML(5, "AML"),
    ADDRESS(6, "address"),
    CUSTOM(7, "custom"),
    CREDIT_SCORE(8, "credit score"),
    BIOMETRIC(9, "biometric");

    private final int number;
    private final String words;

    VerificationKind(int number, String words) {
        this.number = number;
        this.words = words;
    }

    public static Optional<VerificationKind> numbered(int number) {
        return Stream.of(values()).filter(kind -> kind.number == number).findFirst();
    }

    /** Its number in protobuf and in the adapter's messages. */
    public int number() {
        return number;
    }

    /** What stands before the word "verification". */
    public String words() {
        return words;
    }
}
