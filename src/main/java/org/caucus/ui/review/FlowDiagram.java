package org.caucus.ui.review;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.CubicCurve;
import javafx.scene.shape.Polygon;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;

/** Draws where the funds of one source go, in streams as wide as their amounts. */
final class FlowDiagram extends Pane {

    private static final double ROW = 52;
    private static final double BOX = 44;
    private static final double HEAD = 10;
    private static final double SOURCE_SHARE = 0.34;
    private static final double TARGET_SHARE = 0.42;

    private record Stream(CubicCurve curve, Polygon head, Region target) {}

    private final Region source;
    private final List<Stream> streams = new ArrayList<>();

    FlowDiagram(FlowChart.Source flow) {
        this.source = Layouts.styled(box(flow.name()), "flow-source");
        for (FlowChart.Target target : flow.targets()) {
            CubicCurve curve = Layouts.styled(new CubicCurve(), "flow-stream");
            double width = 2 + 8 * target.share();
            curve.setStrokeWidth(width);
            Polygon head = Layouts.styled(new Polygon(0, -width / 2 - 4, HEAD, 0, 0, width / 2 + 4), "flow-head");
            VBox end = box(target.amount());
            end.getChildren()
                    .add(Layouts.styled(
                            Texts.abridged(new Label(target.name())), Styles.TEXT_MUTED, Styles.TEXT_SMALL));
            streams.add(new Stream(curve, head, end));
            getChildren().addAll(curve, head, end);
        }
        getChildren().add(source);
        setPrefSize(0, streams.size() * ROW);
        setMinSize(0, USE_PREF_SIZE);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("From " + flow.name() + ": "
                + flow.targets().stream()
                        .map(target -> target.amount() + ", " + target.name())
                        .collect(joining("; ")));
    }

    @Override
    protected void layoutChildren() {
        double from = snapSizeX(getWidth() * SOURCE_SHARE);
        double to = snapSizeX(getWidth() * (1 - TARGET_SHARE));
        double middle = streams.size() * ROW / 2;
        source.resizeRelocate(0, middle - BOX / 2, from, BOX);
        for (int index = 0; index < streams.size(); index++) {
            Stream stream = streams.get(index);
            double level = (index + 0.5) * ROW;
            CubicCurve curve = stream.curve();
            curve.setStartX(from);
            curve.setStartY(middle);
            curve.setControlX1((from + to) / 2);
            curve.setControlY1(middle);
            curve.setControlX2((from + to) / 2 - HEAD);
            curve.setControlY2(level);
            curve.setEndX(to - HEAD);
            curve.setEndY(level);
            stream.head().setLayoutX(to - HEAD);
            stream.head().setLayoutY(level);
            stream.target().resizeRelocate(to, level - BOX / 2, getWidth() - to, BOX);
        }
    }

    private static VBox box(String text) {
        return Layouts.styled(new VBox(Layouts.styled(Texts.abridged(new Label(text)), Styles.TEXT_BOLD)), "flow-box");
    }
}
