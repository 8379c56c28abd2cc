package org.caucus.app;

import org.caucus.wallet.Caucus;

final class Desktop {
    static void show(Caucus caucus) {}
}
