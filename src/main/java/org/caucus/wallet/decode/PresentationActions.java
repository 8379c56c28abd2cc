package org.caucus.wallet.decode;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.BadValueException;
import org.caucus.protocol.notary.PresentationOption;
import org.caucus.protocol.sdjwt.SdJwt;
import org.caucus.wallet.notary.Claim;
import org.caucus.wallet.review.Action;

/** Opens a credential's presentation, so that nobody publishes a claim unseen. */
record PresentationActions(Scope scope) {

    /** An extension option of a transaction. The empty entry of a message that needs no presentation says nothing. */
    Optional<Action> option(Any packed) {
        Optional<ByteString> presentation = PresentationOption.in(packed);
        return presentation.isPresent()
                ? read("the sender, in the transaction's extension options", presentation.get())
                : Optional.of(ProtobufActions.unread(
                        scope,
                        "An extension option of the type " + packed.getTypeUrl() + ", which Caucus cannot read",
                        packed));
    }

    Optional<Action> read(String subject, ByteString presentation) {
        if (presentation.isEmpty()) {
            return Optional.empty();
        }
        try {
            SdJwt token = SdJwt.parse(presentation);
            List<Claim> claims = Claim.allOf(token);
            scope.proofread(token.claims());
            claims.forEach(claim -> claim.expiry().ifPresent(end -> scope.note(new Deed.Presenting(end))));
            return Optional.of(Action.of(
                    "Show a credential for %s. It names \"%s\" as its issuer, and makes %s public"
                            .formatted(subject, token.issuer(), claims.isEmpty() ? "no claim" : "these claims"),
                    claims.stream().map(Claim::words).map(Action::of).toList()));
        } catch (BadValueException unreadable) {
            return Optional.of(scope.unread(
                    "Show a credential for " + subject + " that Caucus cannot read", WasmActions.raw(presentation)));
        }
    }
}
