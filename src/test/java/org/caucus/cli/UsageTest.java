package org.caucus.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.caucus.keys.KnownKeys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest extends Shell {
    @Test
    void everyCommandHasHelpAndAPlaceInTheManual() throws IOException {
        String manual = Files.readString(Path.of("docs/command-line.md"));
        List<String> commands = commandsUnder("");

        assertThat(commands).contains("demo", "key import", "proposal show").allSatisfy(command -> {
            String help = caucus(command + " --help").done();
            assertThat(help).startsWith("Usage: caucus " + command).doesNotContain("%%");
            assertThat(manual).contains("`" + command);
            Pattern.compile("--(\\[no-])?([a-z-]+)")
                    .matcher(help)
                    .results()
                    .forEach(option -> assertThat(manual).contains("--" + option.group(2)));
        });
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--json --home %s key list",
                "key list --json --home %s",
                "key --home %s --json list",
                "--json key list --home %s --json"
            })
    void globalOptionsStandAnywhere(String line) {
        Path other = folder.resolve("other");

        assertThat(caucus(line, other).json()).isEqualTo(Run.parse("[]"));
        assertThat(folder.toFile().list()).containsExactly("other");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--yes key add chair", "key -y add chair", "--yes key add chair --yes"})
    void yesStandsAnywhere(String line) {
        assertThat(caucus(line).done()).contains("Saved chair");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            frobnicate                                  | Unknown command
            key                                         | Missing required subcommand
            key list --verbose                          | Unknown option --verbose.
            key list -x                                 | Unknown option -x.
            send chair 1CAU                             | --from
            vote Treasury 1 maybe --from chair          | is not one of yes, no,
            sign a --out b --accept-risk admin_chnage   | is not one of lockout, admin_change,
            qr show a --density thick                   | is not one of low, medium
            ica reopen Treasury --ordering any          | is not one of ordered
            execute Treasury one --from chair           | ID
            account create Treasury --from chair        | --threshold
            propose Treasury --title T --send chair     | --send
            """)
    void wrongUsageExitsWithTwoAndPointsToHelp(String line, String complaint) {
        assertThat(caucus(line).misused()).contains(complaint, "--help");
    }

    @Test
    void secretGivenAsAnArgumentIsNotRepeated() {
        assertThat(caucus("key import chair " + KnownKeys.PHRASE).misused()).contains("Too many arguments");
        assertThat(caucus("key add chair [--password=correct horse]").misused()).contains("Unknown option --password.");
        assertThat(caucus("balance %s", KnownKeys.HEX).refused()).contains("ADDRESS");
        assertThat(caucus("send %s 1CAU --from %s", KnownKeys.ADDRESS, KnownKeys.PHRASE)
                        .refused())
                .contains("No key has that name");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --network mainnet network show                          | no network named mainnet
            balance caucus19rl4cm2hmr8afy4kldpxz3fka4jguq0av09ekq   | wrong checksum
            balance wasm19rl4cm2hmr8afy4kldpxz3fka4jguq0akuugk7     | another chain
            balance chiar                                           | no key or account has this name
            account show Treasury                                   | no account named Treasury
            clock advance soon                                      | TIME: Write a length of time
            key list --home []                                      | --home is empty
            settings --lock-after 10s                               | one minute at the least
            serve --port 70000                                      | from 0 to 65535
            """)
    void refusalExitsWithOneAndLeavesStandardOutputEmpty(String line, String cause) {
        Run run = caucus(line + " --json");

        assertThat(run.refused()).startsWith("Error: ").contains(cause);
        assertThat(run.out()).isEmpty();
    }

    /** The commands that do something, as the help pages list them. */
    private List<String> commandsUnder(String parent) {
        String[] sections = caucus(parent + " --help").done().split("Commands:");
        if (sections.length == 1) {
            return List.of(parent);
        }
        return Pattern.compile("(?m)^  ([a-z]+) ")
                .matcher(sections[1])
                .results()
                .flatMap(name -> commandsUnder((parent + " " + name.group(1)).strip()).stream())
                .toList();
    }
}
