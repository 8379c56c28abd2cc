package org.caucus.ui.tba;

import com.google.protobuf.ByteString;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.Session;
import org.caucus.wallet.review.Note;

/** Asks an account whether a signature over some text is its own. */
final class SignatureViewModel {
    final Field<String> text = new Field<>("", typed -> typed);
    final Field<ByteString> signature = new Field<>("", typed -> Bytes.fromBase64(typed.strip()));
    final ObjectProperty<Optional<Note>> verdict = new SimpleObjectProperty<>(Optional.empty());
    final Activity activity;

    private final Session session;

    SignatureViewModel(Workspace workspace) {
        this.session = workspace.session();
        this.activity = workspace.newActivity();
        Stream.of(text, signature).forEach(field -> field.text().subscribe(this::forget));
    }

    void check(Address account) {
        if (Field.allValid(signature)) {
            ByteString data = Bytes.utf8(text.get());
            ByteString signed = signature.get();
            activity.read(
                    "Asking the account…",
                    () -> session.boundAccounts().contract(account).accepts(data, signed),
                    valid -> verdict.set(Optional.of(
                            valid
                                    ? Note.info("The account accepts the signature.")
                                    : Note.warning("The account does not accept this signature for this text."))));
        }
    }

    /** A verdict holds only for what was asked, of the account as it was. */
    void forget() {
        activity.cancel();
        verdict.set(Optional.empty());
    }
}
