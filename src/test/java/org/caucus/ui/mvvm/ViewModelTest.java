package org.caucus.ui.mvvm;

import java.nio.file.Path;
import org.caucus.testing.TestHome;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test of a view model an empty home and a workspace without a window. */
public abstract class ViewModelTest {

    protected TestWorkspace workspace;
    protected TestHome home;

    @BeforeEach
    protected final void openWorkspace(@TempDir Path folder) {
        workspace = new TestWorkspace(folder);
        home = workspace.home;
    }

    @AfterEach
    protected final void closeWorkspace() {
        workspace.close();
    }
}
