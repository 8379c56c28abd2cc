package org.caucus.ui.staking;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.nft.Holdings;
import org.caucus.wallet.nft.Nft;
import org.caucus.wallet.tba.BoundAccounts;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;
import org.controlsfx.control.GridCell;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One token in the gallery: its picture, name and state. It is used again for another as the gallery scrolls. */
final class Tile extends GridCell<Nft> {
    static final int WIDTH = 140;
    static final int HEIGHT = 190;

    private static final int PICTURE = 124;
    private static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    private static final PseudoClass CURSOR = PseudoClass.getPseudoClass("cursor");

    private final GalleryViewModel model;
    private final Thumbnails thumbnails;
    private final Canvas picture = new Canvas(PICTURE, PICTURE);
    private final Node tick = Layouts.styled(new StackPane(new FontIcon(Feather.CHECK)), "nft-tick");
    private final Label name = Layouts.styled(new Label(), "caption");
    private final Label state = new Label();
    private final Label account = Layouts.styled(new Label("", new FontIcon(Feather.BRIEFCASE)), "nft-account");
    private final Tooltip more = new Tooltip();
    private final StackPane cover = new StackPane(picture);
    private final VBox content;
    private Object painted = "";

    Tile(GalleryViewModel model, Thumbnails thumbnails) {
        this.model = model;
        this.thumbnails = thumbnails;
        StackPane.setAlignment(tick, Pos.TOP_RIGHT);
        StackPane.setMargin(tick, new Insets(Layouts.TIGHT));
        StackPane.setAlignment(account, Pos.BOTTOM_LEFT);
        StackPane.setMargin(account, new Insets(Layouts.TIGHT));
        this.content = Layouts.column(Layouts.TIGHT, cover, name, state);
        content.setMinWidth(PICTURE);
        content.setMaxWidth(PICTURE);
        getStyleClass().add("nft-tile");
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        setTooltip(more);
        setOnMouseClicked(click -> {
            getGridView().requestFocus();
            if (click.isShiftDown()) {
                model.selection.extendTo(getIndex());
            } else {
                model.selection.toggle(getIndex());
            }
        });
    }

    @Override
    protected void updateItem(Nft nft, boolean empty) {
        super.updateItem(nft, empty);
        setGraphic(empty ? null : content);
        redraw();
    }

    void redraw() {
        Nft nft = getItem();
        Optional<Holdings> holdings = model.holdings();
        if (nft == null || holdings.isEmpty()) {
            return;
        }
        Thumbnails.Face face = thumbnails.of(nft.id());
        setId("tile-" + nft.id());
        paint(nft.id(), face.image());
        String id = SafeText.line(nft.id());
        name.setText(face.name().isBlank() ? id : face.name());
        state.setText(Texts.briefCountdown(nft.standing(holdings.get().at())));
        Screen.update(state.getStyleClass(), List.of("label", "pill", tone(nft.state())));
        String until = nft.release()
                .map(end -> "Claimable from " + Durations.moment(end) + " ("
                        + Durations.timeLeft(end, holdings.get().at()) + ")")
                .orElse("");
        more.setText(Stream.of(
                        face.name(),
                        "Id: " + id,
                        nft.state() == Nft.State.UNSTAKING ? until : "",
                        showAccount(nft),
                        face.remark())
                .filter(line -> !line.isBlank())
                .collect(joining("\n")));

        tick.setVisible(model.selection.contains(nft));
        // Most tiles have neither mark, and styling them unseen would take as long as all the rest.
        Screen.update(
                cover.getChildren(),
                Stream.of(picture, tick, account).filter(Node::isVisible).toList());
        pseudoClassStateChanged(CHOSEN, tick.isVisible());
        pseudoClassStateChanged(
                CURSOR,
                getGridView() != null && getGridView().isFocusVisible() && getIndex() == model.selection.cursor());
    }

    /** Marks the picture with what the token's account holds, and gives the whole of that for the tooltip. */
    private String showAccount(Nft nft) {
        Optional<BoundAccounts.Glance> bound = model.accountOf(nft);
        Optional<String> assets =
                bound.flatMap(BoundAccounts.Glance::assets).map(held -> held.summary(model.amounts()));
        account.setVisible(bound.isPresent());
        account.setText(assets.map(words -> Phrases.capitalised(words.replace(" and ", ", ")))
                .orElse("Account"));
        return bound.map(found -> "Account: " + found.address()
                        + assets.map(words -> "\nIt holds " + words).orElse(""))
                .orElse("");
    }

    private void paint(String id, Optional<Image> image) {
        Object wanted = image.isPresent() ? image.get() : id;
        if (!wanted.equals(painted)) {
            painted = wanted;
            picture.setId(image.isPresent() ? "picture" : "emblem");
            image.ifPresentOrElse(found -> Emblem.paint(picture, found), () -> Emblem.draw(picture, id));
        }
    }

    private static String tone(Nft.State state) {
        return switch (state) {
            case HELD -> "neutral";
            case STAKED -> "good";
            case CLAIMABLE -> "info";
            case UNSTAKING -> "caution";
            case PREPARED, UNCONFIRMED, PASSED_ON, STRANDED -> "problem";
        };
    }
}
