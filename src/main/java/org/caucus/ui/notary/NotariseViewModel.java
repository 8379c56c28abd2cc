package org.caucus.ui.notary;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.protocol.notary.AssetType;
import org.caucus.protocol.notary.VerifierRoute;
import org.caucus.ui.mvvm.Activity;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.notary.AssetFile;
import org.caucus.wallet.notary.Credential;
import org.caucus.wallet.notary.Info;
import org.caucus.wallet.notary.Notarisation;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.SafeText;
import org.jspecify.annotations.Nullable;

/** Notarises one file, with the credentials that its NotaryInfo asks for. */
public final class NotariseViewModel extends NotaryForm {

    private record Opened(AssetFile file, List<Info> infos) {}

    final ObservableList<Info> infos = FXCollections.observableArrayList();
    final ObjectProperty<@Nullable Info> info = new SimpleObjectProperty<>();
    final ObservableList<Fact> quote = FXCollections.observableArrayList();
    final ObservableList<Fact> checks = FXCollections.observableArrayList();
    final Field<Address> owner = book.field("");
    final Field<Optional<Coin>> cap;
    final CredentialPicker caller;
    final CredentialPicker voucher;
    final Activity pricing;

    private final Path path;

    /** Read once, so that what is notarised is what was shown. */
    private Optional<AssetFile> file = Optional.empty();

    public NotariseViewModel(Workspace workspace, Route.Notarise route) {
        super(workspace, anyone -> true);
        this.path = route.file();
        this.cap = Field.optional("", workspace.network().amounts()::parse);
        this.caller = new CredentialPicker(workspace, "caller");
        this.voucher = new CredentialPicker(workspace, "asset");
        this.pricing = workspace.newActivity();
        info.addListener((unused, old, chosen) -> Optional.ofNullable(chosen).ifPresent(this::price));
    }

    @Override
    public void show() {
        super.show();
        pricing.read(
                "Reading the file…",
                () -> new Opened(AssetFile.read(path), session.notary().reader().infos()),
                opened -> {
                    file = Optional.of(opened.file());
                    infos.setAll(opened.infos());
                    AssetType type = opened.file().likelyType();
                    List<Info> fitting =
                            infos.stream().filter(each -> each.type() == type).toList();
                    // Anyone can register one, so among several none is picked for the user.
                    if (fitting.size() == 1) {
                        info.set(fitting.get(0));
                    } else if (infos.isEmpty()) {
                        pricing.fail(new Refusal("There is no NotaryInfo yet. Register one on the Notary screen."));
                    }
                });
    }

    /** A credential goes where its claims say that it belongs. */
    @Override
    public boolean takes(List<Path> dropped) {
        activity().read("Reading…", () -> dropped.stream().map(Credential::read).toList(), credentials -> {
            for (Credential credential : credentials) {
                boolean vouches = credential.has(VerifierRoute.ASSET_CLAIM);
                if (vouches || (voucher.needed.get() && !caller.needed.get())) {
                    voucher.take(credential);
                }
                if (!vouches || credential.has(VerifierRoute.INFO_CLAIM)) {
                    caller.take(credential);
                }
            }
        });
        return true;
    }

    @Override
    public boolean holdsInput() {
        return !owner.isBlank() || !cap.isBlank();
    }

    String fileName() {
        return SafeText.line(String.valueOf(path.getFileName()));
    }

    void review() {
        Info chosen = info.get();
        if (chosen == null) {
            activity().fail(new Refusal("Choose a NotaryInfo."));
        } else if (passes(blankOrValid(owner), Field.allValid(cap), caller.validate(), voucher.validate())) {
            Notarisation wanted = new Notarisation(
                    chosen.id(),
                    file.orElseThrow(),
                    owner.value(),
                    cap.get(),
                    caller.disclosing(),
                    voucher.disclosing());
            send(orders -> orders.notarise(wanted), Optional.of(wanted.file().id()), fileName() + " is notarised.");
        }
    }

    private void price(Info chosen) {
        AssetFile content = file.orElseThrow();
        caller.require(chosen.callerClaims());
        voucher.require(chosen.assetClaims());
        quote.clear();
        checks.clear();
        pricing.read(
                "Working out the fee…",
                () -> List.of(
                        session.notary().quote(content, chosen.type()).facts(workspace.network(), session.labels()),
                        chosen.facts(session.labels())),
                facts -> {
                    quote.setAll(facts.get(0));
                    checks.setAll(facts.get(1));
                });
    }
}
