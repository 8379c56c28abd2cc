package org.caucus.ui.mvvm;

/** The window around a screen. */
public interface Navigator {

    void go(Route route);

    /** Says in passing that something is done, and has everything on screen read again. */
    void announce(String news);
}
