package org.caucus.ui.shell;

import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.caucus.ui.mvvm.Background;

/** Runs slow work on threads of its own, and hands the results to the JavaFX thread. */
final class Workers implements Background, AutoCloseable {

    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "caucus-worker");
        thread.setDaemon(true);
        return thread;
    });

    @Override
    public <T> Runnable run(Supplier<T> work, Consumer<T> onSuccess, Consumer<Throwable> onFailure) {
        if (threads.isShutdown()) {
            return () -> {};
        }
        Future<?> running = threads.submit(() -> {
            try {
                T result = work.get();
                Platform.runLater(() -> onSuccess.accept(result));
            } catch (RuntimeException | LinkageError | VirtualMachineError failure) {
                Platform.runLater(() -> onFailure.accept(failure));
            }
        });
        return () -> running.cancel(true);
    }

    /** Gives what is being written a moment to finish. */
    @Override
    public void close() {
        threads.shutdown();
        try {
            threads.awaitTermination(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
