package org.caucus.ui.mvvm;

/** The window around a screen. */
public interface Navigator {

    void go(Route route);

    /** Opens the network, with its profile as it now is, and goes to the route there. */
    void connect(String network, Route route);

    /** Says in passing that something is done, and has everything on screen read again. */
    void announce(String news);

    /** The same for what is done but has not turned out well, or not yet. */
    void caution(String news);
}
