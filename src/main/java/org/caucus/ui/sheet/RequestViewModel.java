package org.caucus.ui.sheet;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.FileNames;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.files.FileKind;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.keyring.Mandate;
import org.caucus.wallet.offline.RequestReview;
import org.caucus.wallet.qr.Transfer;
import org.caucus.wallet.review.Risk;

/** The review of a signing request. Signing it writes a file or shows a QR code, and sends nothing. */
public final class RequestViewModel {

    final RequestReview review;
    final Activity activity;
    final ConsentViewModel consent;

    private final Workspace workspace;
    private final Consumer<Path> onSaved;
    private final Runnable close;

    public RequestViewModel(Workspace workspace, RequestReview review, Consumer<Path> onSaved, Runnable close) {
        this.workspace = workspace;
        this.review = review;
        this.onSaved = onSaved;
        this.close = close;
        this.activity = workspace.newActivity();
        this.consent = new ConsentViewModel(workspace.keyring(), activity);
        consent.ask(review.assessment(), review.key());
    }

    public void sign() {
        withConsent(this::signAndSave);
    }

    void signToCode() {
        withConsent(this::signAndShow);
    }

    void cancel() {
        if (!activity.isWriting()) {
            consent.password.reset();
            close.run();
        }
    }

    private void withConsent(Consumer<Set<Risk.Code>> signing) {
        review.key().filter(key -> !activity.busy().get()).ifPresent(key -> consent.whenGiven(key, signing));
    }

    private void signAndShow(Set<Risk.Code> accepted) {
        activity.write(
                "Signing…", () -> Transfer.of(workspace.caucus().offlineSigner().sign(review, accepted)), transfer -> {
                    close.run();
                    workspace
                            .dialogs()
                            .showCode(
                                    transfer,
                                    "Signed: " + review.heading(),
                                    ((SignedTransaction) transfer.file()).nextStep()
                                            + " There, choose Files and Read a QR code.");
                });
    }

    private void signAndSave(Set<Risk.Code> accepted) {
        String name = FileNames.of(
                review.heading() + " "
                        + review.requireKey()
                                .mandate()
                                .map(Mandate::signerNames)
                                .orElse(review.requireKey().name()),
                FileKind.SIGNED);
        workspace
                .dialogs()
                .chooseFileToSave("Save the signed transaction", name)
                .ifPresent(file -> activity.write(
                        "Signing…",
                        () -> workspace
                                .caucus()
                                .offlineSigner()
                                .sign(review, accepted)
                                .write(file),
                        () -> {
                            close.run();
                            onSaved.accept(file);
                        }));
    }
}
