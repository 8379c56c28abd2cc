package org.caucus.wallet.words;

/** One line of a description: a name and its value. */
public record Fact(String name, String value) {}
