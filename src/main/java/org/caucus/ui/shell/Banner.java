package org.caucus.ui.shell;

import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.caucus.cosmos.BlockInfo;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.words.Durations;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The strip above every screen. It marks play money, and of a real chain says how far it is or that it is away. */
final class Banner {

    private Banner() {}

    static Node of(ShellViewModel model) {
        ObservableValue<Boolean> aboutFiles =
                model.place.map(place -> place.filter(Banner::wouldMislead).isPresent());
        Label files = strip("Each file names its own chain, where the funds may be real.");
        files.setGraphic(new FontIcon(Feather.FILE_TEXT));
        Node network = Layouts.slot(model.watch, watch -> of(model.network.get().orElseThrow(), watch));
        return Layouts.column(
                0,
                Layouts.shownIf(aboutFiles, Layouts.styled(files, "outline")),
                Layouts.shownIf(aboutFiles.map(about -> !about), Layouts.column(0, network)));
    }

    private static Label strip(String text) {
        Label strip = Texts.of(text, "banner");
        strip.setMaxWidth(Double.MAX_VALUE);
        return strip;
    }

    /** A machine that only signs stays in the sandbox, while its files are about real funds. */
    private static boolean wouldMislead(ShellViewModel.Place place) {
        return place.route() instanceof Route.OnFiles
                && place.workspace().network().playMoney();
    }

    private static Node of(Network network, ChainWatch watch) {
        Label banner = Layouts.named(network.playMoney() ? "play-money" : "chain-status", strip(""));
        Runnable show = () -> {
            Optional<Problem> away = watch.activity.problem();
            banner.setText(text(network, watch.latest.get(), away));
            banner.setGraphic(new FontIcon(away.isPresent() ? Feather.WIFI_OFF : SideBar.iconOf(network.name())));
            banner.getStyleClass().removeAll("problem", "caution", "outline");
            banner.getStyleClass()
                    .add(away.map(problem -> "problem").orElse(network.playMoney() ? "caution" : "outline"));
        };
        watch.latest.addListener((unused, old, block) -> show.run());
        watch.activity.failure().addListener((unused, old, failure) -> show.run());
        show.run();
        return banner;
    }

    private static String text(Network network, Optional<BlockInfo> latest, Optional<Problem> away) {
        String name =
                network.playMoney() ? "Sandbox: this is play money." : network.name() + " (" + network.chainId() + ")";
        if (away.isPresent()) {
            return name + (network.playMoney() ? " " : ": ") + away.get().message();
        }
        if (network.playMoney()) {
            return name + " Nothing in the sandbox has value.";
        }
        return name
                + latest.map(block -> ": block " + block.height() + ", of " + Durations.moment(block.time()))
                        .orElse(": connecting…");
    }
}
