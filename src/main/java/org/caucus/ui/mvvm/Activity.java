package org.caucus.ui.mvvm;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.caucus.wallet.problem.Problem;

/** A screen's slow work, one piece at a time: what is under way, whether it can be cancelled, and what went wrong. */
public final class Activity {

    private final Background background;
    private final ReadOnlyStringWrapper doing = new ReadOnlyStringWrapper("");
    private final ReadOnlyBooleanWrapper cancellable = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<Optional<Throwable>> failure = new ReadOnlyObjectWrapper<>(Optional.empty());

    /** Counts the pieces of work, so that the result of one that was cancelled or overtaken is dropped. */
    private long current;

    private boolean running;
    private boolean refreshFailed;
    private Runnable interrupt = () -> {};
    private Runnable deferred = () -> {};

    public Activity(Background background) {
        this.background = background;
    }

    /** What is under way, or empty. */
    public ReadOnlyStringProperty doing() {
        return doing.getReadOnlyProperty();
    }

    public BooleanBinding busy() {
        return doing.isNotEmpty();
    }

    public ReadOnlyBooleanProperty cancellable() {
        return cancellable.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Throwable>> failure() {
        return failure.getReadOnlyProperty();
    }

    public Optional<Problem> problem() {
        return failure.get().map(Problem::of);
    }

    /** Runs work that changes nothing, and so can be cancelled. */
    public <T> void read(String description, Supplier<T> work, Consumer<T> then) {
        if (!isWriting()) {
            start(description, true, work, then, this::fail);
        }
    }

    /** Reads what a screen shows. If that fails, the next refresh that works takes the error away. */
    public <T> void load(String description, Supplier<T> work, Consumer<T> then) {
        if (!isWriting()) {
            start(description, true, work, then, this::failToRefresh);
        }
    }

    /** Runs work that changes something. It cannot be cancelled, as nobody could say how far it had come. */
    public <T> void write(String description, Supplier<T> work, Consumer<T> then) {
        if (!isWriting()) {
            start(description, false, work, then, this::fail);
        }
    }

    public void write(String description, Runnable work, Runnable then) {
        write(
                description,
                () -> {
                    work.run();
                    return work;
                },
                done -> then.run());
    }

    /** Reads again what is on screen, without a sign of it. It waits for whatever else is under way. */
    public <T> void refresh(Supplier<T> work, Consumer<T> then) {
        if (running) {
            deferred = () -> refresh(work, then);
            return;
        }
        launch(
                work,
                result -> {
                    if (refreshFailed) {
                        clear();
                    }
                    then.accept(result);
                },
                this::failToRefresh);
    }

    public void cancel() {
        if (!isWriting()) {
            interrupt.run();
            finish();
        }
    }

    public void fail(Throwable cause) {
        refreshFailed = false;
        failure.set(Optional.of(cause));
    }

    public void clear() {
        refreshFailed = false;
        failure.set(Optional.empty());
    }

    public boolean isWriting() {
        return !doing.get().isEmpty() && !cancellable.get();
    }

    private <T> void start(
            String description, boolean canCancel, Supplier<T> work, Consumer<T> then, Consumer<Throwable> onFailure) {
        cancel();
        clear();
        cancellable.set(canCancel);
        doing.set(description);
        launch(work, then, onFailure);
    }

    private void failToRefresh(Throwable cause) {
        fail(cause);
        refreshFailed = true;
    }

    private <T> void launch(Supplier<T> work, Consumer<T> onSuccess, Consumer<Throwable> onFailure) {
        long mine = ++current;
        running = true;
        Runnable stop = background.run(work, ifStill(mine, onSuccess), ifStill(mine, onFailure));
        if (current == mine) {
            interrupt = stop;
        }
    }

    private <T> Consumer<T> ifStill(long piece, Consumer<T> next) {
        return value -> {
            if (current == piece) {
                Runnable waiting = deferred;
                finish();
                next.accept(value);
                waiting.run();
            }
        };
    }

    private void finish() {
        current++;
        running = false;
        interrupt = () -> {};
        deferred = () -> {};
        doing.set("");
        cancellable.set(false);
    }
}
