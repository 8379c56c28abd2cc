package org.caucus.engine.builtin;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.smart.SignatureQuery;
import org.caucus.protocol.smart.Standard;

/** What the contracts that follow CW22 and CW81 share. */
public final class SmartAccounts {
    private static final Set<String> SIGNATURE_QUERIES = Set.of("valid_signature", "valid_signatures");
    private static final String NUMBER = "(0|[1-9][0-9]*)";
    private static final Pattern SEMVER =
            Pattern.compile(String.join("\\.", NUMBER, NUMBER, NUMBER) + "(-[0-9A-Za-z.-]+)?(\\+[0-9A-Za-z.-]+)?");

    private SmartAccounts() {}

    public static void declare(Env env, String version, Standard... standards) {
        if (!SEMVER.matcher(version).matches()) {
            throw new ContractError("Contract interface version is invalid");
        }
        Stream.of(standards).forEach(standard -> env.storage().set(standard.key(), Json.write(version)));
    }

    public static boolean declares(Env env, Address contract, Standard standard) {
        return env.querier().raw(contract, standard.key()).isPresent();
    }

    /**
     * Answers a query of CW81, and no other.
     *
     * @param verifies whether a signature, its second argument, is good for the data
     */
    public static Optional<Object> checkSignatures(JsonNode query, BiPredicate<ByteString, ByteString> verifies) {
        if (SIGNATURE_QUERIES.stream().noneMatch(query::has)) {
            return Optional.empty();
        }
        SignatureQuery asked = BuiltinContract.parse(Json.write(query), SignatureQuery.class);
        if (asked instanceof SignatureQuery.ValidSignature one) {
            return Optional.of(new SignatureQuery.Validity(verifies.test(one.data(), one.signature())));
        }
        SignatureQuery.ValidSignatures many = (SignatureQuery.ValidSignatures) asked;
        if (many.data().size() != many.signatures().size()) {
            throw new ContractError("Data and signatures must be of equal length");
        }
        return Optional.of(new SignatureQuery.Validities(
                IntStream.range(0, many.data().size())
                        .mapToObj(index -> verifies.test(
                                many.data().get(index), many.signatures().get(index)))
                        .toList()));
    }
}
