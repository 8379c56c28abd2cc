package org.caucus.ui.trust;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.caucus.protocol.cw.Span;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.proof.Pins;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.SafeText;

/** A validator set that a file offers, to be compared and pinned. */
public final class NewPinViewModel extends Screen {

    final Pins.Offer offer;
    final BooleanProperty compared = new SimpleBooleanProperty();

    /** The offer, at the trusting period that is typed. */
    final Field<Pins.Offer> period;

    private final Route origin;

    public NewPinViewModel(Workspace workspace, Route.NewPin route) {
        super(workspace);
        this.offer = route.offer();
        this.origin = route.origin();
        this.period = new Field<>(
                Durations.describe(Span.of(offer.pin().trustingPeriod())),
                typed -> route.offer().trustedFor(Durations.parse(typed)));
    }

    void pin() {
        if (compared.get() && Field.allValid(period)) {
            Pins.Offer chosen = period.get();
            activity().write("Pinning…", () -> workspace.caucus().pins().accept(chosen), pin -> {
                leave();
                workspace.navigator().announce("Pinned " + SafeText.line(pin.chainId()) + ".");
            });
        }
    }

    void leave() {
        workspace.navigator().go(origin);
    }
}
