package org.caucus.ui.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.caucus.ui.mvvm.Background;
import org.caucus.ui.mvvm.ViewModelTest;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.home.Preferences;
import org.junit.jupiter.api.Test;

class SettingsViewModelTest extends ViewModelTest {

    private final Deque<Runnable> waiting = new ArrayDeque<>();

    private final Background slowDisk = new Background() {
        @Override
        public <T> Runnable run(Supplier<T> work, Consumer<T> onSuccess, Consumer<Throwable> onFailure) {
            waiting.add(() -> workspace.run(work, onSuccess, onFailure));
            return () -> {};
        }
    };

    @Test
    void changesMadeWhileOneIsBeingSavedAreSavedToo() {
        SettingsViewModel model = new SettingsViewModel(
                new Workspace(home.caucus(), home.session(), slowDisk, workspace, open -> workspace));
        model.show();
        finishWork();

        model.lockAfter.set(Duration.ofMinutes(15));
        model.theme.set(Preferences.Theme.DARK);
        model.lockAfter.set(Duration.ofMinutes(1));
        finishWork();

        Preferences stored = home.caucus().preferences().read();
        assertThat(stored.lockAfterMinutes()).isEqualTo(1);
        assertThat(stored.theme()).isEqualTo(Preferences.Theme.DARK);
        assertThat(workspace.news).containsExactly("The setting is saved.");
    }

    private void finishWork() {
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
    }
}
