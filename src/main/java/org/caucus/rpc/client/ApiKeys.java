package org.caucus.rpc.client;

import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Providers put API keys in an endpoint's path or query, and their error pages often quote the request. */
final class ApiKeys {
    /** Shorter parts are words such as "rpc", which the rest of a page would be unreadable without. */
    private static final int SHORTEST = 8;

    private ApiKeys() {}

    static String hide(URI endpoint, String text) {
        List<String> keys = Stream.of(
                        endpoint.getRawPath(), endpoint.getPath(), endpoint.getRawQuery(), endpoint.getQuery())
                .filter(Objects::nonNull)
                .flatMap(part -> Stream.of(part.split("[/&=]", -1)))
                .filter(part -> part.length() >= SHORTEST)
                .sorted(Comparator.comparing(String::length).reversed())
                .toList();
        String hidden = text;
        for (String key : keys) {
            hidden = hidden.replace(key, "…");
        }
        return hidden;
    }
}
