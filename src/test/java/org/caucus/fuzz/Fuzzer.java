package org.caucus.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.instrumentor.CoverageRecorder;
import com.google.protobuf.ByteString;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What Jazzer calls, in the process that {@link Campaign} starts for one target. */
public final class Fuzzer {

    private static final int LONG_SCRIPTS = 20;

    private static Workspace workspace;
    private static Target target;
    private static Editor editor;
    private static long documents;
    private static long taken;

    private Fuzzer() {}

    public static void fuzzerInitialize(String[] arguments) throws IOException {
        workspace = new Workspace(arguments[0]);
        target = Targets.open(workspace.target(), Files.createDirectories(workspace.scratch()));
        List<ByteString> seeds = target.seeds();
        editor = new Editor(seeds);
        for (int seed = 0; seed < seeds.size(); seed++) {
            Files.write(workspace.corpus().resolve("seed-" + seed), Editor.script(seed, 0));
        }
        // Jazzer makes no script much longer than the longest that it has.
        for (int seed = 0; seed < LONG_SCRIPTS; seed++) {
            Files.write(workspace.corpus().resolve("long-" + seed), Editor.script(seed, 6));
        }
    }

    public static void fuzzerTestOneInput(byte[] script) throws IOException {
        ByteString document = editor.document(script);
        // A hang ends the process, and then this file is the finding.
        Files.write(workspace.current(), document.toByteArray());
        documents++;
        try {
            taken += target.check(document) ? 1 : 0;
        } catch (RuntimeException | Error finding) {
            keep(document, finding);
        }
        // By itself, Jazzer's report leaves out the classes that are loaded during the run.
        CoverageRecorder.updateCoveredIdsWithCoverageMap();
    }

    public static void fuzzerTearDown() throws IOException {
        target.close();
        Files.writeString(workspace.count(), "%,d documents, %,d taken".formatted(documents, taken));
    }

    /** Keeps the shortest document for each place that fails, so that one run finds many faults and each once. */
    private static void keep(ByteString document, Throwable finding) throws IOException {
        String place = Stream.of(finding.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.caucus.") && frame.getFileName() != null)
                .map(frame -> frame.getFileName().replace(".java", "-") + frame.getLineNumber())
                .findFirst()
                .orElse("library");
        String name = finding.getClass().getSimpleName() + "-" + place;
        Path file = workspace.findings().resolve(name);
        if (Files.notExists(file) || document.size() < Files.size(file)) {
            StringWriter trace = new StringWriter();
            finding.printStackTrace(new PrintWriter(trace));
            Files.write(file, document.toByteArray());
            Files.write(workspace.traces().resolve(name), trace.toString().getBytes(UTF_8));
        }
    }
}
