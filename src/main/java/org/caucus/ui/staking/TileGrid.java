package org.caucus.ui.staking;

import impl.org.controlsfx.skin.GridViewSkin;
import java.util.function.IntConsumer;
import javafx.scene.control.Skin;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.caucus.ui.widget.Focus;
import org.caucus.wallet.nft.Nft;
import org.caucus.wallet.words.SafeText;
import org.controlsfx.control.GridView;

/** The tiles, of which only those in view exist. A {@code GridView} has no selection or keys of its own, so they are here. */
final class TileGrid extends GridView<Nft> {
    private static final int GAP = 4;

    private static final class EvenRows extends GridViewSkin<Nft> {
        EvenRows(GridView<Nft> grid) {
            super(grid);
            getVirtualFlow().setFixedCellSize(Tile.HEIGHT + 2 * GAP);
        }
    }

    private final GalleryViewModel model;
    private final Selection selection;

    TileGrid(GalleryViewModel model, Thumbnails thumbnails) {
        super(model.shown);
        this.model = model;
        this.selection = model.selection;
        setId("gallery");
        setCellWidth(Tile.WIDTH);
        setCellHeight(Tile.HEIGHT);
        setHorizontalCellSpacing(GAP);
        setVerticalCellSpacing(GAP);
        setCellFactory(grid -> new Tile(model, thumbnails));
        setFocusTraversable(true);
        // The skin's rows would be a second, nameless stop for Tab.
        skinProperty().subscribe(() -> lookup(".virtual-flow").setFocusTraversable(false));
        setAccessibleHelp("The arrows move, Space selects, Shift and an arrow selects many.");
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        model.sight.subscribe(seen -> {
            thumbnails.showing(seen.map(now -> now.subject().collection()));
            redraw();
        });
        selection.changes().subscribe(change -> {
            setAccessibleText(describeCursor());
            redraw();
        });
        focusVisibleProperty().subscribe(visible -> redraw());
        thumbnails.onArrival(this::redraw);
    }

    /** Told the rows' height, the flow need not build tiles only to measure them. */
    @Override
    protected Skin<?> createDefaultSkin() {
        return new EvenRows(this);
    }

    private void redraw() {
        lookupAll(".nft-tile").stream().filter(Focus::isShown).forEach(tile -> ((Tile) tile).redraw());
    }

    private String describeCursor() {
        if (getItems().isEmpty()) {
            return "No NFTs";
        }
        Nft nft = getItems().get(selection.cursor());
        return "NFT %d of %d: %s, %s%s%s"
                .formatted(
                        selection.cursor() + 1,
                        getItems().size(),
                        SafeText.line(nft.id()),
                        nft.state().words(),
                        model.accountOf(nft).isPresent() ? ", with an account" : "",
                        selection.contains(nft) ? ", selected" : "");
    }

    private void press(KeyEvent key) {
        int columns = ((GridViewSkin<?>) getSkin()).computeMaxCellsInRow();
        int page = columns * Math.max(1, (int) (getHeight() / (Tile.HEIGHT + 2 * GAP)));
        int here = selection.cursor();
        IntConsumer go = index -> goTo(index, key.isShiftDown(), columns);
        switch (key.getCode()) {
            case LEFT -> go.accept(here - 1);
            case RIGHT -> go.accept(here + 1);
            case UP -> go.accept(here - columns);
            case DOWN -> go.accept(here + columns);
            case PAGE_UP -> go.accept(here - page);
            case PAGE_DOWN -> go.accept(here + page);
            case HOME -> go.accept(0);
            case END -> go.accept(getItems().size());
            case SPACE -> selection.toggle(here);
            case ESCAPE -> selection.clear();
            default -> {
                if (key.getCode() != KeyCode.A || !key.isShortcutDown()) {
                    return;
                }
                selection.selectAll();
            }
        }
        key.consume();
    }

    private void goTo(int index, boolean selecting, int columns) {
        if (selecting) {
            selection.extendTo(index);
        } else {
            selection.moveTo(index);
        }
        if (!getItems().isEmpty() && lookup(".virtual-flow") instanceof VirtualFlow<?> rows) {
            rows.scrollTo(selection.cursor() / columns);
        }
    }
}
