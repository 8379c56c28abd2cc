package org.caucus.keys.phrase;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.caucus.cosmos.KeyStyle;
import org.caucus.keys.KeyException;

/** A BIP-32 derivation path. A step with its top bit set is hardened. */
public record HdPath(List<Integer> steps) {

    private static final int HARDENED = 0x80000000;
    private static final int MAX_DEPTH = 255;
    private static final Pattern STEP = Pattern.compile("([0-9]{1,10})(['’hH]?)");

    /** Where Keplr and the Cosmos CLI keep a phrase's first key. */
    public static final HdPath COSMOS = parse("m/44'/118'/0'/0/0");

    /** Where MetaMask and an Ethermint chain's CLI do. */
    public static final HdPath ETHEREUM = parse("m/44'/60'/0'/0/0");

    public HdPath {
        steps = List.copyOf(steps);
    }

    public static HdPath usualFor(KeyStyle style) {
        return style.isEthereum() ? ETHEREUM : COSMOS;
    }

    public static HdPath parse(String text) {
        String[] parts = text.strip().replaceFirst("^[mM]/", "").split("/", -1);
        if (parts.length > MAX_DEPTH) {
            throw KeyException.invalid("An HD path has at most 255 steps.");
        }
        List<Integer> steps = new ArrayList<>();
        for (String part : parts) {
            Matcher step = STEP.matcher(part);
            if (!step.matches() || Long.parseLong(step.group(1)) > Integer.MAX_VALUE) {
                throw KeyException.invalid(
                        "Step %d of the HD path is not a number up to 2147483647. A path looks like m/44'/118'/0'/0/0."
                                .formatted(steps.size() + 1));
            }
            steps.add(Integer.parseInt(step.group(1)) | (step.group(2).isEmpty() ? 0 : HARDENED));
        }
        return new HdPath(steps);
    }

    @Override
    public String toString() {
        return steps.stream()
                .map(step -> (step & ~HARDENED) + (step < 0 ? "'" : ""))
                .collect(joining("/", "m/", ""));
    }
}
