package org.caucus.protocol.smart;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.cw.StorageKeys;

/** The interfaces that a contract can declare under CW22. A declaration is the contract's own word, and proves nothing. */
public enum Standard {
    CW1("crates:cw1", "Runs messages for others"),
    CW22("crates:cw22", "Declares its interfaces"),
    CW81("crates:cw81", "Checks a signature"),
    CW81_MULTI("crates:cw81-multi", "Checks several signatures at once"),
    CW82("crates.io:cw82", "Is an account"),
    CW82_MULTI("crates:cw82-multi", "Is an account that checks several signatures at once"),
    CW83("crates:cw83", "Is a registry of accounts"),
    CW83_MULTI("crates:cw83-multi", "Lists its accounts");

    private static final String NAMESPACE = "supported_interfaces";

    private final String declaredAs;
    private final String meaning;

    Standard(String declaredAs, String meaning) {
        this.declaredAs = declaredAs;
        this.meaning = meaning;
    }

    public String declaredAs() {
        return declaredAs;
    }

    public String meaning() {
        return meaning;
    }

    /** Where a contract stores the version that it supports, as a JSON string. There is no smart query for it. */
    public ByteString key() {
        return StorageKeys.inMap(NAMESPACE, Bytes.utf8(declaredAs));
    }
}
