package org.caucus.wallet.actions;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.abstractaccount.Decree;
import org.caucus.wallet.abstractaccount.DecreeText;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.network.AbstractModule;
import org.caucus.wallet.review.Note;

/** Which codes may become abstract accounts. */
final class ChangeProxies extends DecreeKind {

    private static final Input<List<Uint64>> ADD =
            Input.text("add", "Codes to allow", "Their ids, separated by commas", DecreeText::codeIds);
    private static final Input<List<Uint64>> REMOVE =
            Input.text("remove", "Codes to allow no longer", "Their ids, separated by commas", DecreeText::codeIds);

    ChangeProxies() {
        super("abstract-proxies", "Change the supported proxies", ADD, REMOVE);
    }

    @Override
    Decree decree(Form form) {
        return Decree.Support.of(form.get(ADD), form.get(REMOVE));
    }

    @Override
    protected List<Note> remarks(Form form) {
        return AbstractModule.on(form.context().node()).stream()
                .map(module -> Note.info(
                        module.proxies().isEmpty()
                                ? "None is allowed today."
                                : "Allowed today: " + text(module.proxies()) + "."))
                .toList();
    }

    @Override
    Optional<Map<String, String>> texts(Decree decree) {
        return decree instanceof Decree.Support support
                ? Optional.of(Map.of(ADD.name(), text(support.added()), REMOVE.name(), text(support.removed())))
                : Optional.empty();
    }

    private static String text(List<Uint64> ids) {
        return ids.stream().map(Uint64::toString).collect(joining(", "));
    }
}
