package org.caucus.ui.notary;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.notary.AssetId;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.notary.AssetFile;
import org.caucus.wallet.notary.NotaryText;
import org.caucus.wallet.notary.SampleIssuer;
import org.caucus.wallet.words.Durations;

/** Writes a test credential from the sample issuer. */
public final class IssueViewModel extends NotaryForm {

    final Field<ObjectNode> claims = new Field<>("", NotaryText::claims);
    final Field<Optional<Uint64>> info = Field.optional("", Uint64::parse);
    final Field<Address> subject = book.field("");
    final Field<Optional<AssetId>> asset = Field.optional("", NotaryText::assetId);
    final Field<Optional<Uint64>> index = Field.optional("1", Uint64::parse);
    final Field<Optional<Duration>> validity = Field.optional("30d", Durations::parse);

    public IssueViewModel(Workspace workspace) {
        super(workspace, anyone -> true);
    }

    @Override
    public boolean takes(List<Path> dropped) {
        activity().read("Reading…", () -> AssetFile.read(dropped.get(0)).id().toString(), asset.text()::set);
        return true;
    }

    @Override
    public boolean holdsInput() {
        return !Stream.of(claims, info, subject, asset).allMatch(Field::isBlank);
    }

    void save() {
        if (!passes(Field.allValid(claims, info, asset, index, validity), blankOrValid(subject))) {
            return;
        }
        SampleIssuer.Terms terms = new SampleIssuer.Terms(
                claims.get(), info.get(), subject.value(), asset.get(), index.get(), validity.get());
        workspace
                .dialogs()
                .chooseFileToSave("Save the credential", "credential.sd-jwt")
                .ifPresent(file -> activity()
                        .write(
                                "Saving…",
                                () -> session.notary().issueForTesting(terms).write(file),
                                () -> {
                                    close();
                                    workspace
                                            .navigator()
                                            .announce("The test credential is in " + file.getFileName() + ".");
                                }));
    }
}
