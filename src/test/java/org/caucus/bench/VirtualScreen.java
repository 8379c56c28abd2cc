package org.caucus.bench;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** An Xvfb of our own, whose pixels are read straight from its memory. */
final class VirtualScreen implements AutoCloseable {

    static final int WIDTH = 1280;
    static final int HEIGHT = 900;

    private final Process server;
    private final String display;
    private final ByteBuffer pixels;

    VirtualScreen(Path folder) throws IOException {
        this.server = new ProcessBuilder(
                        "Xvfb",
                        "-displayfd",
                        "1",
                        "-nolisten",
                        "tcp",
                        "-noreset",
                        "-fbdir",
                        folder.toString(),
                        "-screen",
                        "0",
                        WIDTH + "x" + HEIGHT + "x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        this.display = ":" + Objects.requireNonNull(server.inputReader().readLine(), "Xvfb did not start.");
        try (FileChannel file = FileChannel.open(folder.resolve("Xvfb_screen0"))) {
            long size = (long) WIDTH * HEIGHT * Integer.BYTES;
            this.pixels = file.map(FileChannel.MapMode.READ_ONLY, file.size() - size, size)
                    .order(ByteOrder.nativeOrder());
        }
    }

    ProcessBuilder program(List<String> command) {
        ProcessBuilder program = new ProcessBuilder(command);
        program.environment().put("DISPLAY", display);
        program.environment().remove("WAYLAND_DISPLAY");
        return program;
    }

    int rgb(int x, int y) {
        return pixels.getInt((y * WIDTH + x) * Integer.BYTES) & 0xFFFFFF;
    }

    BufferedImage picture() {
        BufferedImage picture = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                picture.setRGB(x, y, rgb(x, y));
            }
        }
        return picture;
    }

    @Override
    public void close() {
        server.destroy();
        server.onExit().join();
    }
}
