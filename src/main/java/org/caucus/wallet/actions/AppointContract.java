package org.caucus.wallet.actions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.protocol.abstractaccount.Decree;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.network.AbstractModule;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Phrases;

/** The contract that abstract accounts find under a role, as an actor or as an authenticator. */
final class AppointContract extends DecreeKind {

    private static final Input<String> ROLE = Input.text(
                    "role", "Role", "The name by which accounts ask for it", text -> text)
            .required("Enter the role's name.");

    private final Decree.Directory directory;

    AppointContract(Decree.Directory directory) {
        super(
                "abstract-" + Phrases.lower(directory),
                "Set an " + Phrases.lower(directory),
                ROLE,
                ContractInputs.CONTRACT);
        this.directory = directory;
    }

    @Override
    Decree decree(Form form) {
        return new Decree.Appointment(directory, form.get(ROLE), form.get(ContractInputs.CONTRACT));
    }

    @Override
    protected List<Note> remarks(Form form) {
        Context context = form.context();
        return form.ifValid(ROLE).stream()
                .map(role -> Note.info(AbstractModule.holder(context.node(), directory, role)
                        .map(holder -> "It replaces " + context.labels().full(holder) + ".")
                        .orElse("Nobody has this role today.")))
                .toList();
    }

    @Override
    Optional<Map<String, String>> texts(Decree decree) {
        return decree instanceof Decree.Appointment made && made.directory() == directory
                ? Optional.of(Map.of(
                        ROLE.name(),
                        made.role(),
                        ContractInputs.CONTRACT.name(),
                        made.address().toString()))
                : Optional.empty();
    }
}
