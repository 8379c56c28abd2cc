package org.caucus.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.qr.Density;
import org.caucus.wallet.qr.Frames;
import org.caucus.wallet.qr.ImageReading;
import org.caucus.wallet.qr.ImageWriting;
import org.caucus.wallet.qr.Progress;
import org.caucus.wallet.qr.Reception;
import org.caucus.wallet.qr.Speed;
import org.caucus.wallet.qr.Symbol;
import org.caucus.wallet.qr.Transfer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code qr …}. */
@Command(name = "qr", description = "Carry a file to or from an offline machine as an animated QR code.")
record QrCommands(Invocation invocation) {

    private record Shown(int parts, int frames) {}

    private record Written(String out, int parts, int frames) {}

    private record Read(String file, int parts, List<String> remarks) {}

    /** How a code is drawn. */
    static final class Look {

        @Option(names = "--speed", paramLabel = "N", description = "Frames a second, from 1 to 20. The default is 6.")
        int speed = Speed.USUAL.framesPerSecond();

        @Option(
                names = "--density",
                paramLabel = "DENSITY",
                description = "How much a frame holds: low, medium or high.")
        @Nullable
        Density density;

        Speed speed() {
            return Refusal.about("--speed", () -> new Speed(speed));
        }
    }

    @Command(description = "Play a file as a QR code in the terminal, until Ctrl-C.")
    void show(
            @Parameters(paramLabel = "FILE") Path file,
            @Mixin Look look,
            @Option(names = "--frames", paramLabel = "N", description = "Stop after so many frames.") @Nullable
                    Integer limit) {
        if (limit != null && limit < 1) {
            throw new Refusal("--frames: give 1 or more.");
        }
        Speed speed = look.speed();
        // Few terminals have the lines for more.
        Frames frames =
                Transfer.of(CaucusFile.read(file)).frames(Objects.requireNonNullElse(look.density, Density.LOW));
        PrintWriter screen = invocation.options().json
                ? invocation.terminal().err()
                : invocation.terminal().out();
        screen.print(TerminalCode.CLEAR);
        int shown = 0;
        do {
            Symbol symbol = frames.symbol(shown++);
            screen.print(TerminalCode.HOME + TerminalCode.of(symbol) + TerminalCode.CLEAR_BELOW);
            screen.printf(
                    "%s. Ctrl-C stops.%nThe terminal needs %d columns and %d lines.%n",
                    frames.length(speed), symbol.size(), TerminalCode.lines(symbol) + 3);
        } while (!screen.checkError() && waited(speed) && (limit == null || shown < limit));
        invocation.print().result(new Shown(frames.parts(), shown), () -> {});
    }

    @Command(description = "Write a file's QR code as an animated GIF, or as a folder of PNG images.")
    void write(
            @Parameters(paramLabel = "FILE") Path file,
            @Option(
                            names = "--out",
                            required = true,
                            paramLabel = "PATH",
                            description = "A name that ends in .gif, or a folder.")
                    Path out,
            @Mixin Look look) {
        OutputFile.requireApart("--out", out, Stream.of(file));
        Speed speed = look.speed();
        Transfer transfer = Transfer.of(CaucusFile.read(file));
        Frames frames = transfer.frames(Objects.requireNonNullElseGet(look.density, transfer::suitableDensity));
        if (out.toString().toLowerCase(Locale.ROOT).endsWith(".gif")) {
            invocation.confirmReplacing(out);
            ImageWriting.toGif(frames, speed, out);
        } else if (ImageReading.isImage(out)) {
            throw new Refusal("--out: a code has many frames. Give a name that ends in .gif, or a folder.");
        } else {
            ImageWriting.toFolder(frames, out);
        }
        invocation
                .print()
                .result(
                        new Written(out.toString(), frames.parts(), frames.toRecord()),
                        "%d frames are in %s. A reader needs at least %d of them."
                                .formatted(frames.toRecord(), out, frames.parts()));
    }

    @Command(description = "Read a file from screenshots, photos or an animated GIF of its QR code.")
    void read(
            @Parameters(
                            paramLabel = "IMAGE",
                            arity = "1..*",
                            description = "A PNG, JPEG or GIF image, or a folder of them.")
                    List<Path> images,
            @Option(names = "--out", required = true, paramLabel = "FILE", description = "Where to write the file.")
                    Path out) {
        OutputFile.requireApart("--out", out, images.stream());
        Reception reception = new Reception();
        ImageReading.read(images, reception);
        CaucusFile content = reception.requireFile();
        invocation.confirmReplacing(out);
        content.write(out);
        Progress progress = reception.progress();
        progress.remarks().forEach(invocation.print()::say);
        invocation
                .print()
                .result(
                        new Read(out.toString(), progress.needed(), progress.remarks()),
                        "Read " + progress.words() + " into " + out + ". 'caucus inspect' shows what it says.");
    }

    private static boolean waited(Speed speed) {
        try {
            Thread.sleep(speed.pause().toMillis());
            return true;
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
