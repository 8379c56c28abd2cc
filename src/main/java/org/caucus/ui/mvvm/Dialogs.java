package org.caucus.ui.mvvm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.offline.RequestReview;
import org.caucus.wallet.qr.Transfer;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Receipt;

/** The questions that a screen can put to the user. A callback runs only if the user goes ahead. */
public interface Dialogs {

    /** Prepares a transaction in the background, shows its review, and signs and sends it on consent. */
    <T> void sign(Supplier<PreparedTx<T>> prepare, Consumer<Receipt<T>> onConfirmed);

    /** Shows the review of a signing request, and signs it to a file on consent. */
    void signRequest(RequestReview review, Consumer<Path> onSaved);

    /** Plays a file as an animated QR code. */
    void showCode(Transfer transfer, String heading, String nextStep);

    /** Reads a file from an animated QR code, on the screen or in images. */
    void readCode(Consumer<CaucusFile> onRead);

    /** Asks for the keystore's password, unless it is unlocked. */
    void unlock(Runnable onUnlocked);

    /** Asks before something is lost. */
    void confirm(String question, String consequence, String verb, Runnable onConfirmed);

    Optional<Path> chooseFileToOpen(String title);

    List<Path> chooseFilesToOpen(String title);

    Optional<Path> chooseFileToSave(String title, String suggestedName);
}
