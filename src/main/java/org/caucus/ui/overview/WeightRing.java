package org.caucus.ui.overview;

import javafx.collections.ObservableList;
import javafx.scene.AccessibleRole;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Arc;
import org.caucus.ui.widget.Layouts;

/** The members' weights as parts of a ring, clockwise from the top. */
final class WeightRing extends Pane {

    private static final double SIZE = 150;
    private static final double THICKNESS = 34;
    private static final double GAP_DEGREES = 1.5;

    WeightRing(ObservableList<OverviewViewModel.Seat> seats) {
        setMinSize(SIZE, SIZE);
        setMaxSize(SIZE, SIZE);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText("Chart of the members' weights");
        seats.subscribe(() -> {
            double[] degrees = new double[OverviewViewModel.COLOURS];
            seats.forEach(seat -> degrees[seat.colour()] += 360 * seat.share());
            getChildren().clear();
            double start = 90;
            for (int colour = 0; colour < degrees.length; colour++) {
                getChildren().add(part(colour, start, degrees[colour]));
                start -= degrees[colour];
            }
        });
    }

    private static Arc part(int colour, double start, double degrees) {
        double radius = (SIZE - THICKNESS) / 2;
        double gap = degrees == 360 ? 0 : Math.min(GAP_DEGREES, degrees / 2);
        Arc arc = new Arc(SIZE / 2, SIZE / 2, radius, radius, start, gap - degrees);
        arc.setStrokeWidth(THICKNESS);
        arc.setVisible(degrees > 0);
        return Layouts.styled(arc, "weight", "seat-" + colour);
    }
}
