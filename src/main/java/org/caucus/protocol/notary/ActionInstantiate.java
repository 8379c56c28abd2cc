package org.caucus.protocol.notary;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.BadValueException;
import org.caucus.protocol.json.Named;
import org.caucus.protocol.json.OmittedIfNull;
import org.jspecify.annotations.Nullable;

/** Creates the contract of an INSTANTIATE action. The notary writes the output under its published, misspelled name. */
public record ActionInstantiate(
        VerificationInput verificationInput,

        @Named("verifiaction_output") @OmittedIfNull @Nullable
        ByteString misspelledOutput,

        @OmittedIfNull @Nullable ByteString verificationOutput) {

    public ActionInstantiate {
        if ((misspelledOutput == null) == (verificationOutput == null)) {
            throw new BadValueException("Give either verifiaction_output or verification_output.");
        }
    }

    public static ActionInstantiate of(VerificationInput input, ByteString output) {
        return new ActionInstantiate(input, output, null);
    }

    public ByteString output() {
        return misspelledOutput == null ? requireNonNull(verificationOutput) : misspelledOutput;
    }
}
