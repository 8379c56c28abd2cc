package org.caucus.wallet.account;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.problem.Refusal;

/** What an account's contracts cannot do, or a network's new accounts cannot have, each with the reason. */
public record Restrictions(Map<Restrictions.Feature, String> reasons) {

    public enum Feature {
        CREATION,
        REVOTING,
        AUTOMATIC_EXECUTION,
        OPEN_SUBMISSION,
        EXECUTOR,
        /** It is lacking for now, and not for good. So is the next. */
        PROPOSING,
        EXECUTING,
        CHANGING_MEMBERS,
        CHANGING_SETTINGS,
        REFUND_ON_EARLY_REJECTION,
        STAKING_MESSAGES,
        DISTRIBUTION_MESSAGES,
        GOV_MESSAGES,
        IBC_MESSAGES,
        STARGATE_MESSAGES,
        ANY_MESSAGES;

        /** The feature that a kind of message needs, unless every contract can parse it. */
        static Optional<Feature> of(CosmosMsg message) {
            String name = Json.variantOf(message) + "_messages";
            return Arrays.stream(values())
                    .filter(feature -> feature.name().equalsIgnoreCase(name))
                    .findFirst();
        }
    }

    public static final Restrictions NONE = new Restrictions(Map.of());

    public Optional<String> whyNot(Feature feature) {
        return Optional.ofNullable(reasons.get(feature));
    }

    public void require(Feature feature) {
        whyNot(feature).ifPresent(reason -> {
            throw new Refusal(reason);
        });
    }

    /** Refuses a kind of message that is lacking altogether, with the reason that names all such kinds. */
    public void requireKindsOf(List<CosmosMsg> messages) {
        messages.forEach(message -> Feature.of(message).ifPresent(this::require));
    }

    /** Why the account is at a standstill, if it is. */
    public List<String> halts() {
        return Stream.of(Feature.PROPOSING, Feature.EXECUTING)
                .flatMap(feature -> whyNot(feature).stream())
                .distinct()
                .toList();
    }

    /** Each of the other reasons once. */
    public List<String> all() {
        return new TreeMap<>(reasons)
                .values().stream()
                        .distinct()
                        .filter(reason -> !halts().contains(reason))
                        .toList();
    }
}
