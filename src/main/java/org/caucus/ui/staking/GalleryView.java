package org.caucus.ui.staking;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.caucus.ui.mvvm.Holder;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.nft.Holdings;
import org.caucus.wallet.nft.Move;
import org.caucus.wallet.nft.Pictures;
import org.caucus.wallet.words.Phrases;
import org.kordamp.ikonli.feather.Feather;

/** The power, the holder's tiles, and under them the buttons for what is selected. */
final class GalleryView extends BorderPane {
    private static final int HOLDER_WIDTH = 170;

    private final GalleryViewModel model;

    /**
     * Lays out the gallery.
     *
     * @param further the moves that it offers besides those of staking
     */
    GalleryView(GalleryViewModel model, List<Move> further) {
        this.model = model;
        Thumbnails thumbnails = new Thumbnails(model.background(), model.module());
        ObservableValue<Boolean> hasHolder = Bindings.isNotEmpty(model.holders);
        Node consent = Callouts.of(
                "info",
                Feather.EYE_OFF,
                Layouts.row(
                        Layouts.growing(Texts.of(Pictures.WHY_ASK, Styles.TEXT_SMALL)),
                        Buttons.of("allow-pictures", "Load them", thumbnails::allowRemote, Styles.SMALL)));
        setTop(Layouts.styled(
                Layouts.column(
                        Layouts.CLOSE,
                        new PowerView(model.sight),
                        Layouts.shownIf(hasHolder, tools()),
                        Callouts.of(model.activity()),
                        Layouts.shownIf(
                                Bindings.isNotEmpty(model.notes),
                                Layouts.each(Layouts.column(Layouts.TIGHT), model.notes, Callouts::of)),
                        Layouts.shownIf(thumbnails.withholding(), consent)),
                "gallery-head"));
        Label empty = Texts.of(
                Bindings.createStringBinding(model::whyEmpty, model.sight, model.shown, model.filter),
                Styles.TEXT_MUTED);
        StackPane tiles = new StackPane(new TileGrid(model, thumbnails), empty);
        tiles.setMinSize(0, 0);
        setCenter(tiles);
        setBottom(Layouts.shownIf(hasHolder, Layouts.styled(foot(further), "form-foot")));
    }

    private HBox tools() {
        ComboBox<Holder> holder = Inputs.choice("holder", model.holders, Holder::name, model.holder);
        holder.setAccessibleText("Holder");
        holder.setPrefWidth(HOLDER_WIDTH);
        holder.setMinWidth(HOLDER_WIDTH);
        ComboBox<GalleryViewModel.Filter> filter = Inputs.choice(
                "nft-filter",
                FXCollections.observableArrayList(GalleryViewModel.Filter.values()),
                GalleryViewModel.Filter::words,
                model.filter);
        filter.setAccessibleText("Show");
        filter.setMinWidth(USE_PREF_SIZE);
        Label summary = Texts.of("", Styles.TEXT_MUTED);
        summary.textProperty()
                .bind(model.sight.map(
                        seen -> model.holdings().map(Holdings::summary).orElse("")));
        return Layouts.row(
                holder,
                Layouts.shownIf(staking(), filter),
                Layouts.named("nft-summary", Layouts.growing(summary)),
                Layouts.shownIf(
                        model.selection
                                .changes()
                                .map(change -> !model.selection.selected().isEmpty()),
                        Buttons.of("select-none", "Select none", model.selection::clear, Styles.FLAT)),
                Buttons.disabledIf(
                        Bindings.createBooleanBinding(
                                () -> model.shown.isEmpty()
                                        || !model.holdings()
                                                .map(Holdings::whole)
                                                .orElse(false),
                                model.shown,
                                model.sight),
                        Buttons.of("select-all", "Select all", model.selection::selectAll)));
    }

    private HBox foot(List<Move> further) {
        ObservableValue<Boolean> byKey =
                model.holder.map(Holder.Person.class::isInstance).orElse(true);
        HBox foot = Layouts.row(
                Layouts.shownIf(byKey, Layouts.growing(buttons(further))),
                Layouts.shownIf(
                        byKey.map(yes -> !yes),
                        Layouts.growing(Texts.muted("A Super Account moves its NFTs by proposal."))));
        if (model.hasRegistry()) {
            foot.getChildren()
                    .add(Buttons.disabledIf(
                            model.selection
                                    .changes()
                                    .map(change -> model.selection.selected().size() != 1),
                            Buttons.of("nft-account", "Its account", Feather.BRIEFCASE, model::openAccount)));
        }
        return foot;
    }

    private FlowPane buttons(List<Move> further) {
        ObservableValue<Boolean> unfinished = model.sight.map(seen -> model.holdings()
                .filter(all -> all.nfts().stream().anyMatch(Move.CANCEL::appliesTo))
                .isPresent());
        FlowPane row = Layouts.flow(
                Layouts.shownIf(staking(), button("stake", Move.STAKE, Styles.ACCENT)),
                Layouts.shownIf(staking(), button("unstake", Move.UNSTAKE)),
                Layouts.shownIf(staking(), button("claim", Move.CLAIM)),
                Layouts.shownIf(unfinished, button("finish-stake", Move.FINISH)),
                Layouts.shownIf(unfinished, button("cancel-stake", Move.CANCEL)));
        further.forEach(move -> row.getChildren().add(button(Phrases.lower(move), move)));
        return row;
    }

    /** It says how many tokens it is for. */
    private Button button(String id, Move move, String... styles) {
        Button button = Buttons.of(id, move.verb(), () -> model.act(move), styles);
        model.selection.changes().subscribe(change -> {
            int count = model.targets(move).size();
            button.setText(count == 0 ? move.verb() : move.verb() + " " + count);
            button.setDisable(count == 0);
        });
        return button;
    }

    private ObservableValue<Boolean> staking() {
        return model.sight.map(
                seen -> seen.flatMap(GalleryViewModel.Sight::power).isPresent());
    }
}
