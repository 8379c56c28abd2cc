package org.caucus.keys.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftsTest {

    /** No system has so high a process id. */
    private static final String OF_THE_DEAD = ".caucus-draft-" + Integer.MAX_VALUE + "-";

    @TempDir
    private Path folder;

    @Test
    void writeRemovesOnlyTheDraftsOfProcessesThatAreGone() throws IOException {
        Path beingWritten = Drafts.newFile(folder);
        Path usersOwn = Files.createFile(folder.resolve(OF_THE_DEAD + "notes"));
        Files.createFile(folder.resolve(OF_THE_DEAD + 1));
        Files.createFile(Files.createDirectory(folder.resolve(OF_THE_DEAD + 2)).resolve("frame.png"));

        new PrivateFile(folder.resolve("new")).write("content");

        assertThat(folder.toFile().listFiles())
                .containsOnly(
                        beingWritten.toFile(),
                        usersOwn.toFile(),
                        folder.resolve("new").toFile());
    }

    @Test
    void filesGoIntoANewFolderOrBesideWhatOneHolds() {
        Path frames = folder.resolve("some/frames");

        PrivateFile.writeAll(frames, Map.of("first", new byte[] {1}));
        PrivateFile.writeAll(frames, Map.of("second", new byte[] {2}));

        assertThat(frames.getParent().toFile().list()).containsOnly("frames");
        assertThat(frames.toFile().list()).containsOnly("first", "second");
        assertThat(frames.resolve("second")).hasBinaryContent(new byte[] {2});
    }
}
