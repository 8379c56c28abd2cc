package org.caucus.ui.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.caucus.ui.mvvm.Route;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.qr.ImageReading;
import org.caucus.wallet.words.SafeText;
import org.jspecify.annotations.Nullable;

/**
 * Where the content of one card comes from: a file, the images of a QR code, or memory.
 *
 * @param name safe to show
 */
record Source(String name, Supplier<CaucusFile> content) {

    /** Searching pictures is slow, so what was found is kept. */
    private static final class Images implements Supplier<CaucusFile> {

        private final List<Path> paths;
        private @Nullable CaucusFile found;

        Images(List<Path> paths) {
            this.paths = paths;
        }

        @Override
        public synchronized CaucusFile get() {
            if (found == null) {
                found = ImageReading.fileIn(paths);
            }
            return found;
        }
    }

    /** Images that are opened together are the frames of one code. */
    static List<Source> of(Route.Files route) {
        List<Path> images = route.files().stream().filter(ImageReading::isImage).toList();
        List<Source> sources = new ArrayList<>();
        route.files().stream()
                .filter(path -> !ImageReading.isImage(path))
                .forEach(path -> sources.add(new Source(nameOf(path), () -> CaucusFile.read(path))));
        if (!images.isEmpty()) {
            String name = images.size() == 1 ? nameOf(images.get(0)) : images.size() + " images";
            sources.add(new Source("QR code in " + name, new Images(images)));
        }
        route.unsaved().forEach(file -> sources.add(new Source("QR code, not saved on this machine", () -> file)));
        return List.copyOf(sources);
    }

    private static String nameOf(Path path) {
        return SafeText.line(String.valueOf(path.getFileName()));
    }
}
