package org.caucus.ui.staking;

import java.util.List;
import javafx.scene.layout.StackPane;

/** An account's Staking tab. */
public final class StakingView extends StackPane {
    public StakingView(StakingViewModel model) {
        getChildren().add(new GalleryView(model, List.of()));
    }
}
