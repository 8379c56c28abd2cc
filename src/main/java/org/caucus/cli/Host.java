package org.caucus.cli;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.caucus.chain.Chain;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.home.Home;

/** What the command line needs from the parts that it may not import. The application provides it. */
public interface Host {

    /** A running RPC endpoint. */
    record Server(URI uri, Runnable stop) {}

    Home defaultHome();

    Caucus open(Home home);

    Server serve(Chain chain, int port);

    /** Starts on the files, if there are any, and returns when the window has been closed. */
    void showWindow(Caucus caucus, List<Path> files);
}
