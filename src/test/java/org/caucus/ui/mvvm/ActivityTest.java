package org.caucus.ui.mvvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.problem.Refusal;
import org.junit.jupiter.api.Test;

class ActivityTest {

    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final List<String> results = new ArrayList<>();
    private int interruptions;

    private final Activity activity = new Activity(new Background() {
        @Override
        public <T> Runnable run(Supplier<T> work, Consumer<T> onSuccess, Consumer<Throwable> onFailure) {
            waiting.add(() -> {
                try {
                    onSuccess.accept(work.get());
                } catch (Refusal refusal) {
                    onFailure.accept(refusal);
                }
            });
            return () -> interruptions++;
        }
    });

    @Test
    void cancelledReadIsInterruptedAndItsResultDropped() {
        activity.read("Reading…", () -> "late", results::add);
        assertThat(activity.doing().get()).isEqualTo("Reading…");

        activity.cancel();
        finishAll();

        assertThat(interruptions).isEqualTo(1);
        assertThat(results).isEmpty();
        assertThat(activity.busy().get()).isFalse();
    }

    @Test
    void writeIsNeitherCancelledNorStartedTwice() {
        activity.write("Saving…", () -> "first", results::add);
        activity.cancel();
        activity.write("Saving…", () -> "second", results::add);
        finishAll();

        assertThat(interruptions).isZero();
        assertThat(results).containsExactly("first");
    }

    @Test
    void refreshAskedForDuringOtherWorkRunsAfterIt() {
        activity.refresh(() -> "stale", results::add);
        activity.refresh(() -> "overtaken", results::add);
        activity.refresh(() -> "fresh", results::add);
        finishAll();

        assertThat(results).containsExactly("stale", "fresh");
    }

    @Test
    void refreshClearsItsOwnFailureButNotThatOfTheUsersAction() {
        activity.refresh(ActivityTest::refuse, results::add);
        finishAll();
        assertThat(activity.problem()).contains(new Problem("No.", ""));
        activity.refresh(() -> "fine", results::add);
        finishAll();
        assertThat(activity.problem()).isEmpty();

        activity.write("Saving…", ActivityTest::refuse, results::add);
        activity.refresh(() -> "fine", results::add);
        finishAll();
        assertThat(activity.problem()).isPresent();
    }

    private static String refuse() {
        throw new Refusal("No.");
    }

    private void finishAll() {
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
    }
}
