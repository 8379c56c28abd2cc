package org.caucus.wallet.actions;

import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.abstractaccount.Decree;
import org.caucus.wallet.abstractaccount.DecreeText;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.network.AbstractModule;

/** How much gas an abstract account's contract may use to judge a transaction. */
final class ChangeProxyGas extends DecreeKind {

    private static final Input<Uint64> BEFORE =
            Input.text("max-gas-before", "Gas limit before a transaction", "Such as 2000000", DecreeText::gasLimit);
    private static final Input<Uint64> AFTER =
            Input.text("max-gas-after", "Gas limit after a transaction", "Such as 2000000", DecreeText::gasLimit);

    ChangeProxyGas() {
        super("abstract-params", "Change the gas limits", BEFORE, AFTER);
    }

    @Override
    protected Map<String, String> usualTexts(Context context) {
        return today(context).flatMap(this::texts).orElse(Map.of());
    }

    @Override
    protected Optional<Object> replaces(Context context) {
        return today(context).map(Object.class::cast);
    }

    @Override
    Decree decree(Form form) {
        return AbstractModule.require(form.context().node(), form.context().network())
                .gasLimitsWith(Optional.of(form.get(BEFORE)), Optional.of(form.get(AFTER)))
                .orElseThrow();
    }

    @Override
    Optional<Map<String, String>> texts(Decree decree) {
        return decree instanceof Decree.GasLimits limits
                ? Optional.of(Map.of(
                        BEFORE.name(),
                        limits.before().toString(),
                        AFTER.name(),
                        limits.after().toString()))
                : Optional.empty();
    }

    private static Optional<Decree.GasLimits> today(Context context) {
        return AbstractModule.on(context.node()).flatMap(AbstractModule::gasLimits);
    }
}
