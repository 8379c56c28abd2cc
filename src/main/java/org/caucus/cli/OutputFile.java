package org.caucus.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.caucus.wallet.problem.Refusal;

/** Keeps a command from writing over a file that it was given to read. */
final class OutputFile {

    private OutputFile() {}

    /** Refuses even under {@code --yes}, and by whatever path or link the file is named. */
    static void requireApart(String option, Path output, Stream<Path> inputs) {
        if (inputs.anyMatch(input -> isSame(input, output))) {
            throw new Refusal(option + ": " + output + " is a file that this command reads. Give another name.");
        }
    }

    private static boolean isSame(Path input, Path output) {
        try {
            return Files.isSameFile(input, output);
        } catch (IOException oneIsMissing) {
            return false;
        }
    }
}
