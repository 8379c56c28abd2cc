package org.caucus.wallet.network;

import java.nio.file.Path;

/** Opens chains. The wallet may not import their implementations, so the application provides this. */
public interface Connector {

    Connection openSandbox(Path file);
}
