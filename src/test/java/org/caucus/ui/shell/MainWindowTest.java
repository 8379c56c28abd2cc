package org.caucus.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Rectangle2D;
import org.junit.jupiter.api.Test;

class MainWindowTest {

    @Test
    void windowFillsASmallScreenAndLeavesItsPanelsFree() {
        Rectangle2D besidePanels = new Rectangle2D(48, 24, 976, 676);

        assertThat(MainWindow.placeOn(besidePanels)).isEqualTo(besidePanels);
    }

    @Test
    void windowIsCentredOnALargeScreen() {
        assertThat(MainWindow.placeOn(new Rectangle2D(0, 30, 1920, 1050)))
                .isEqualTo(new Rectangle2D(370, 150, 1180, 810));
    }
}
