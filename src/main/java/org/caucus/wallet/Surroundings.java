package org.caucus.wallet;

import java.time.Clock;
import java.util.function.Function;
import org.caucus.chain.Sleeper;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.ibc.Hosts;
import org.caucus.wallet.keyring.Keyring;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.WasmCheck;
import org.caucus.wallet.profile.Networks;

/** What all sessions of one home share. */
record Surroundings(
        Home home,
        Keyring keyring,
        Networks networks,
        WasmCheck checker,
        Function<Network, Hosts> hosts,
        Clock clock,
        Sleeper sleeper) {}
