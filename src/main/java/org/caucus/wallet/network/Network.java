package org.caucus.wallet.network;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.GasPrice;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.Uint64;
import org.caucus.wallet.words.Amounts;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Fact;
import org.jspecify.annotations.Nullable;

/**
 * What the wallet knows of a chain before asking it anything.
 *
 * @param codeIds by contract name
 * @param playMoney whether its tokens are worthless
 */
public record Network(
        String name,
        String chainId,
        String prefix,
        GasPrice gasPrice,
        List<Token> tokens,
        @Nullable Address factory,
        Map<String, Uint64> codeIds,
        boolean playMoney) {

    public static final String SANDBOX = "sandbox";

    public Amounts amounts() {
        return new Amounts(tokens);
    }

    public Token feeToken() {
        return amounts().token(gasPrice.denom());
    }

    /** Reads an address of this chain as people paste it. */
    public Address address(String typed) {
        return Address.typed(typed).requirePrefix(prefix);
    }

    public List<Fact> facts(BlockInfo latest) {
        List<String> codes = new TreeMap<>(codeIds)
                .entrySet().stream()
                        .map(code -> code.getKey() + " " + code.getValue())
                        .toList();
        return List.of(
                new Fact("Chain id", chainId + (playMoney ? " (play money)" : "")),
                new Fact("Address prefix", prefix),
                new Fact("Fee token", feeToken().symbol()),
                new Fact("Gas price", gasPrice.toString()),
                new Fact("Latest block", latest.height() + ", of " + Durations.moment(latest.time())),
                new Fact("Factory", Objects.toString(factory, "None")),
                new Fact("Code ids", codes.isEmpty() ? "None" : String.join(", ", codes)));
    }
}
