package org.caucus.ui.mvvm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.caucus.wallet.offline.RequestReview;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Receipt;

/** The questions that a screen can put to the user. A callback runs only if the user goes ahead. */
public interface Dialogs {

    /** Prepares a transaction in the background, shows its review, and signs and sends it on consent. */
    <T> void sign(Supplier<PreparedTx<T>> prepare, Consumer<Receipt<T>> onConfirmed);

    /** Shows the review of a signing request, and signs it to a file on consent. */
    void signRequest(RequestReview review, Consumer<Path> onSaved);

    /** Asks for the keystore's password, unless it is unlocked. */
    void unlock(Runnable onUnlocked);

    /** Asks before something is lost. */
    void confirm(String question, String consequence, String verb, Runnable onConfirmed);

    Optional<Path> chooseFileToOpen(String title);

    List<Path> chooseFilesToOpen(String title);

    Optional<Path> chooseFileToSave(String title, String suggestedName);
}
