package org.caucus.ui.shell;

import org.caucus.ui.mvvm.Navigator;
import org.caucus.ui.mvvm.Route;

/** One screen's way to the window. Work that ends after the user has moved on may still tell its news, but not steer. */
final class Visit implements Navigator {

    private final Navigator window;
    private boolean over;

    Visit(Navigator window) {
        this.window = window;
    }

    void end() {
        over = true;
    }

    @Override
    public void go(Route route) {
        if (!over) {
            window.go(route);
        }
    }

    @Override
    public void connect(String network, Route route) {
        if (!over) {
            window.connect(network, route);
        }
    }

    @Override
    public void announce(String news) {
        window.announce(news);
    }

    @Override
    public void caution(String news) {
        window.caution(news);
    }
}
