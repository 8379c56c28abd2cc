package org.caucus.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.app.Wiring;
import org.caucus.chain.Sleeper;
import org.caucus.testing.TestHome;
import org.caucus.wallet.Caucus;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.home.Home;
import org.caucus.wallet.sample.SampleDao;

/**
 * From the start of the installed image's process until the screen shows the sample DAO's whole overview, beside an empty
 * window. Both are judged from outside, by their pixels.
 */
final class LaunchBenchmark implements Benchmark {

    private static final int ROUNDS = 11;
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration SETTLING = Duration.ofSeconds(10);

    /** What is compared is right of the side bar and below the strip that news slides over. */
    private static final int LEFT = 320;

    private static final int TOP = 220;
    private static final int STEP = 7;

    @Override
    public String name() {
        return "launch";
    }

    @Override
    public List<Figure> measure(Path folder) throws Exception {
        Path home = folder.resolve("home");
        Account account;
        try (Caucus caucus = new Wiring(TestHome.CHEAP, Clock.systemUTC(), Sleeper.REAL).open(new Home(home))) {
            account = new SampleDao(caucus).open();
        }
        try (VirtualScreen screen = new VirtualScreen(folder)) {
            ProcessBuilder caucus = screen.program(List.of(InstalledImage.LAUNCHER.toString()));
            caucus.environment().put("CAUCUS_HOME", home.toString());
            BufferedImage overview = settled(screen, caucus);
            assertThat(codeIn(overview))
                    .as("the QR code of the loaded overview")
                    .isEqualTo(account.wallet().toString());

            String path = emptyWindowPath(folder);
            Path archive = folder.resolve("empty.archive");
            String main = EmptyWindow.class.getName();
            BufferedImage white = settled(
                    screen,
                    screen.program(InstalledImage.java(InstalledImage.writingArchive(archive), "-cp", path, main)));
            assertThat(archive).exists();
            ProcessBuilder plain = screen.program(InstalledImage.java("-cp", path, main));
            ProcessBuilder rehearsed =
                    screen.program(InstalledImage.java(InstalledImage.readingArchive(archive), "-cp", path, main));

            Samples ours = new Samples();
            Samples usual = new Samples();
            Samples best = new Samples();
            for (int round = 0; round < ROUNDS; round++) {
                ours.add(millisUntil(screen, caucus, overview));
                usual.add(millisUntil(screen, plain, white));
                best.add(millisUntil(screen, rehearsed, white));
            }
            String work = "Launch to the account screen";
            return List.of(
                    new Figure(
                            work,
                            ours.median(),
                            "an empty window with the same runtime and options",
                            usual.median(),
                            "ms",
                            new Goal.AtMost(1.5)),
                    new Figure(
                            work,
                            ours.median(),
                            "one that also has a class archive",
                            best.median(),
                            "ms",
                            new Goal.None()));
        }
    }

    private static BufferedImage settled(VirtualScreen screen, ProcessBuilder program) throws Exception {
        Process process = start(program);
        try {
            Thread.sleep(SETTLING.toMillis());
            assertThat(isBlank(screen))
                    .as("a blank screen under %s", program.command())
                    .isFalse();
            return screen.picture();
        } finally {
            end(screen, process, SETTLING);
        }
    }

    private static double millisUntil(VirtualScreen screen, ProcessBuilder program, BufferedImage wanted)
            throws Exception {
        long start = System.nanoTime();
        Process process = start(program);
        try {
            await(() -> shows(screen, wanted));
            return (System.nanoTime() - start) / 1e6;
        } finally {
            end(screen, process, Duration.ZERO);
        }
    }

    private static Process start(ProcessBuilder program) throws IOException {
        return program.redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** The empty window needs its time to write its archive. */
    private static void end(VirtualScreen screen, Process process, Duration grace) throws Exception {
        process.getOutputStream().close();
        process.waitFor(grace.toMillis(), TimeUnit.MILLISECONDS);
        process.destroy();
        process.waitFor();
        await(() -> isBlank(screen));
    }

    private static boolean isBlank(VirtualScreen screen) {
        return screen.rgb(VirtualScreen.WIDTH / 2, VirtualScreen.HEIGHT / 2) == 0;
    }

    private static boolean shows(VirtualScreen screen, BufferedImage wanted) {
        return IntStream.iterate(TOP, y -> y < VirtualScreen.HEIGHT, y -> y + STEP)
                .allMatch(y -> IntStream.iterate(LEFT, x -> x < VirtualScreen.WIDTH, x -> x + STEP)
                        .allMatch(x -> screen.rgb(x, y) == (wanted.getRGB(x, y) & 0xFFFFFF)));
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            assertThat(System.nanoTime()).as("the wait for the screen").isLessThan(end);
            Thread.sleep(4);
        }
    }

    private static String codeIn(BufferedImage picture) throws Exception {
        int width = picture.getWidth();
        int[] pixels = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
        return new QRCodeReader()
                .decode(new BinaryBitmap(
                        new HybridBinarizer(new RGBLuminanceSource(width, picture.getHeight(), pixels))))
                .getText();
    }

    /** Java archives classes only from jars. */
    private static String emptyWindowPath(Path folder) throws IOException {
        Path jar = folder.resolve("empty.jar");
        String entry = EmptyWindow.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                InputStream bytes = EmptyWindow.class.getResourceAsStream("/" + entry)) {
            out.putNextEntry(new JarEntry(entry));
            bytes.transferTo(out);
        }
        return Stream.concat(Stream.of(jar), InstalledImage.javaFxJars().stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }
}
