package org.caucus.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.schema.Addressee;
import org.caucus.wallet.schema.ContractSchema;
import org.caucus.wallet.schema.EntryPoint;
import org.caucus.wallet.schema.MessageText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where a contract's message comes from, and what it is checked against. */
final class MessageOptions {

    @Option(names = "--file", paramLabel = "FILE", description = "Read the message from a file, in place of MESSAGE.")
    @Nullable
    Path file;

    @Option(
            names = "--schema",
            paramLabel = "FILE",
            description =
                    "Check the message against the contract's JSON schema, which is then remembered for its code.")
    @Nullable
    Path schema;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    /** A schema is remembered only once a message has fitted it, so that a wrong file leaves nothing behind. */
    JsonNode read(Invocation invocation, @Nullable String typed, Addressee addressee, EntryPoint entry) {
        if ((typed == null) == (file == null)) {
            throw misuse("Give the message either as MESSAGE or with --file.");
        }
        JsonNode message = typed == null
                ? MessageText.read(requireNonNull(file))
                : Refusal.about("MESSAGE", () -> MessageText.parse(typed));
        if (schema != null) {
            ContractSchema given = ContractSchema.read(schema);
            Refusal.about("--schema", () -> given.requireCovering(entry)).check(entry, message);
            invocation.session().contracts().remember(addressee, given);
        }
        return message;
    }

    ParameterException misuse(String complaint) {
        return new ParameterException(command.commandLine(), complaint);
    }
}
