package org.caucus.fuzz;

import com.code_intelligence.jazzer.Jazzer;
import com.code_intelligence.jazzer.sanitizers.Constants;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What {@code bin/fuzz} runs: Jazzer on one target after another, each in a process of its own. */
public final class Campaign {

    private static final String USUAL_SECONDS = "60";

    /** Well over the time that the sandbox gives an uploaded contract. */
    private static final int HANG_SECONDS = 25;

    private Campaign() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        boolean timed = arguments.length > 0 && arguments[0].matches("[1-9][0-9]{0,6}");
        List<String> named = List.of(arguments).subList(timed ? 1 : 0, arguments.length);
        if (!Targets.names().containsAll(named)) {
            System.err.println("Usage: bin/fuzz [SECONDS] [TARGET...]");
            System.err.println("The targets: " + String.join(" ", Targets.names()));
            System.exit(2);
        }
        boolean clean = true;
        for (String target : named.isEmpty() ? Targets.names() : named) {
            clean &= run(new Workspace(target), timed ? arguments[0] : USUAL_SECONDS);
        }
        System.exit(clean ? 0 : 1);
    }

    private static boolean run(Workspace workspace, String seconds) throws IOException, InterruptedException {
        workspace.prepare();
        Process jazzer = new ProcessBuilder(command(workspace, seconds))
                .redirectErrorStream(true)
                .redirectOutput(workspace.log().toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(jazzer::destroy));
        boolean ended = jazzer.waitFor() == 0 && Files.exists(workspace.count());
        if (!ended && Files.exists(workspace.current())) {
            Files.move(workspace.current(), workspace.findings().resolve("stopped"));
        }
        List<Path> found = workspace.found();
        System.out.printf(
                "%-14s %s, %d found%n",
                workspace.target(),
                ended ? Files.readString(workspace.count()) : "stopped early (see " + workspace.log() + ")",
                found.size());
        found.forEach(finding -> System.out.println("  " + finding));
        return ended && found.isEmpty();
    }

    private static List<String> command(Workspace workspace, String seconds) {
        String notOurParsers = String.join(File.pathSeparator, "org.caucus.fuzz.**", "org.caucus.cosmos.proto.**");
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseSerialGC",
                "-XX:-OmitStackTraceInFastThrow",
                "-cp",
                System.getProperty("java.class.path"),
                Jazzer.class.getName(),
                "--target_class=" + Fuzzer.class.getName(),
                "--target_args=" + workspace.target(),
                "--instrumentation_includes=org.caucus.**",
                "--instrumentation_excludes=" + notOurParsers,
                "--custom_hook_includes=org.caucus.**",
                "--custom_hook_excludes=" + notOurParsers,
                // They look for injections, and some steer inputs towards the addresses of other hosts.
                "--disabled_hooks=" + String.join(File.pathSeparator, Constants.SANITIZER_HOOK_NAMES),
                "--coverage_report=" + workspace.coverage(),
                "--reproducer_path=" + workspace.folder(),
                "-artifact_prefix=" + workspace.folder() + File.separator,
                "-max_total_time=" + seconds,
                "-timeout=" + HANG_SECONDS,
                "-max_len=64",
                // Otherwise the huge documents, which reach the most code, would take nearly all the time.
                "-entropic_scale_per_exec_time=1",
                workspace.corpus().toString());
    }
}
