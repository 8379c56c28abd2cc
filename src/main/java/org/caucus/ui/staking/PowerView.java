package org.caucus.ui.staking;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.account.StakingContract;
import org.caucus.wallet.nft.Power;
import org.caucus.wallet.words.Durations;

/** The holder's voting power, the total, and a gauge of how far the DAO is from active. */
final class PowerView extends VBox {
    private final Label own = Layouts.named("my-power", Texts.fixed("", Styles.TITLE_3));
    private final Label total = Layouts.named("total-power", Texts.fixed("", Styles.TITLE_3));
    private final Label activity = Texts.of("", Styles.TEXT_BOLD);
    private final ProgressBar gauge = new ProgressBar(0);
    private final Label terms = Texts.hint("");

    PowerView(ObservableValue<Optional<GalleryViewModel.Sight>> sight) {
        gauge.setMaxWidth(Double.MAX_VALUE);
        gauge.accessibleTextProperty().bind(activity.textProperty());
        HBox figures = Layouts.row(
                Layouts.column(0, Texts.fixed("My voting power", Styles.TEXT_MUTED, Styles.TEXT_SMALL), own),
                Layouts.column(0, Texts.fixed("Staked in all", Styles.TEXT_MUTED, Styles.TEXT_SMALL), total),
                Layouts.named("activity", Layouts.growing(Layouts.column(Layouts.TIGHT, activity, gauge, terms))));
        figures.setSpacing(2 * Layouts.APART);
        figures.getChildren().stream().limit(2).forEach(figure -> ((Region) figure).setMinWidth(USE_PREF_SIZE));
        getChildren().add(figures);
        getStyleClass().addAll("panel", "inset", "power");
        Layouts.shownIf(
                sight.map(seen -> seen.flatMap(GalleryViewModel.Sight::power).isPresent()), this);
        sight.subscribe(seen -> seen.ifPresent(now -> now.power()
                .ifPresent(power -> show(power, now.subject().contract().orElseThrow()))));
    }

    private void show(Power power, StakingContract contract) {
        own.setText(power.own().toString());
        total.setText(power.total() + " of " + power.supply());
        activity.setText(power.activity());
        gauge.setProgress(
                power.isActive()
                        ? 1
                        : power.total().doubleValue() / power.needed().doubleValue());
        gauge.pseudoClassStateChanged(Styles.STATE_SUCCESS, power.isActive());
        terms.setText(power.caveat()
                .orElse("One staked NFT is one vote. Unstaking takes "
                        + contract.unstakingPeriod().map(Durations::describe).orElse("no time") + "."));
    }
}
