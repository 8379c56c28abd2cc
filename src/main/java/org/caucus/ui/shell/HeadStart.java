package org.caucus.ui.shell;

import org.caucus.wallet.AccountSummary;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.Session;

/** Opens what the first screen needs while JavaFX is still starting. It asks no node anything. */
public final class HeadStart {

    private HeadStart() {}

    public static void take(Caucus caucus) {
        try {
            Session session = caucus.session(
                    ShellViewModel.lastNetworkOf(caucus.preferences().readOrInitial()));
            session.accounts().book().all().stream().findFirst().ifPresent(account -> {
                if (session.network().isSandbox()) {
                    AccountSummary.read(session, account);
                } else {
                    session.remembered(kept -> AccountSummary.read(kept, account));
                }
            });
        } catch (RuntimeException fault) {
            // The window is about to read the same, and then says what is wrong.
        }
    }
}
