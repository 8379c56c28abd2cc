package org.caucus.wallet.network;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;
import org.caucus.cosmos.BadValueException;

/** The address of a node's RPC. Providers put API keys in its path, so that part is never shown. */
public final class RpcAddress {

    private static final int MAX_PORT = 65_535;

    private RpcAddress() {}

    /** Also takes the {@code tcp://} of a node's own configuration for HTTP. */
    public static URI parse(String text) {
        URI uri;
        try {
            uri = new URI(text.strip().replaceFirst("(?i)^tcp://", "http://"));
        } catch (URISyntaxException e) {
            throw notOne();
        }
        if (!Objects.toString(uri.getScheme(), "").matches("(?i)https?")
                || uri.getHost() == null
                || uri.getPort() > MAX_PORT) {
            throw notOne();
        }
        if (uri.getUserInfo() != null) {
            throw new BadValueException("An RPC address cannot hold a user name or a password.");
        }
        return uri;
    }

    public static String shown(String address) {
        URI uri = parse(address);
        boolean hasMore = uri.getRawPath().length() > 1 || uri.getRawQuery() != null;
        return uri.getScheme() + "://" + uri.getRawAuthority() + (hasMore ? "/…" : "");
    }

    /** Whether anyone on the way could change what the node says. */
    public static boolean isExposed(URI uri) {
        return uri.getScheme().equalsIgnoreCase("http")
                && !uri.getHost().matches("(?i)localhost|127(\\.[0-9]+){3}|\\[::1]");
    }

    private static BadValueException notOne() {
        return new BadValueException("An RPC address starts with https:// or http://, such as http://127.0.0.1:26657.");
    }
}
