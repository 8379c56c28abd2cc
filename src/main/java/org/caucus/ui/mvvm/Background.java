package org.caucus.ui.mvvm;

import java.util.function.Consumer;
import java.util.function.Supplier;

/** The one bridge between the JavaFX thread and slow work: disk, network and key derivation. */
public interface Background {

    /**
     * Starts the work elsewhere, and calls one of the two consumers on the JavaFX thread.
     *
     * @return what interrupts the work
     */
    <T> Runnable run(Supplier<T> work, Consumer<T> onSuccess, Consumer<Throwable> onFailure);
}
