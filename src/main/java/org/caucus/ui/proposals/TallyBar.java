package org.caucus.ui.proposals;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.words.Phrases;

/** Draws a tally: the choices side by side, the threshold marked above and the quorum below. */
final class TallyBar extends Pane {

    private static final int LABEL_HEIGHT = 22;
    private static final int BAR_HEIGHT = 14;
    private static final int OVERHANG = 4;

    private final List<Consumer<Double>> placements = new ArrayList<>();

    TallyBar(TallyChart chart) {
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Tally: " + chart.description());
        setPrefSize(0, LABEL_HEIGHT + BAR_HEIGHT + (chart.quorum().isPresent() ? LABEL_HEIGHT : OVERHANG));
        setMinHeight(USE_PREF_SIZE);
        addBar("tally-track", 0, 1);
        double start = 0;
        for (TallyChart.Segment segment : chart.segments()) {
            addBar("tally-" + Phrases.lower(segment.choice()), start, Math.min(segment.share(), 1 - start));
            start = Math.min(1, start + segment.share());
        }
        addMark(chart.threshold(), 0);
        chart.quorum().ifPresent(quorum -> addMark(quorum, LABEL_HEIGHT + BAR_HEIGHT + OVERHANG));
    }

    @Override
    protected void layoutChildren() {
        placements.forEach(placement -> placement.accept(getWidth()));
    }

    private void addBar(String style, double start, double share) {
        Region bar = Layouts.styled(new Region(), style);
        getChildren().add(bar);
        placements.add(width ->
                bar.resizeRelocate(snapPositionX(start * width), LABEL_HEIGHT, snapSizeX(share * width), BAR_HEIGHT));
    }

    private void addMark(TallyChart.Mark mark, int labelTop) {
        Region line = Layouts.styled(new Region(), "tally-mark");
        Label label = Texts.fixed(mark.label(), Styles.TEXT_SMALL);
        getChildren().addAll(line, label);
        placements.add(width -> {
            double x = snapPositionX(mark.position() * (width - 2));
            line.resizeRelocate(x, LABEL_HEIGHT - OVERHANG, 2, BAR_HEIGHT + 2 * OVERHANG);
            label.autosize();
            label.relocate(
                    snapPositionX(Math.max(0, Math.min(x - label.getWidth() / 2, width - label.getWidth()))), labelTop);
        });
    }
}
