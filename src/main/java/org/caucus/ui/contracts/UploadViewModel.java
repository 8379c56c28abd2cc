package org.caucus.ui.contracts;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.ui.mvvm.Holder;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.actions.StoreCode;
import org.caucus.wallet.code.CheckedCode;
import org.caucus.wallet.code.Codes;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.schema.Addressee;

/** The check of a wasm file, and then perhaps its upload. */
public final class UploadViewModel extends ContractForm {

    final WasmFileViewModel file;

    public UploadViewModel(Workspace workspace) {
        super(workspace, Optional.empty());
        this.file = new WasmFileViewModel(workspace);
        Stream.of(file.code(), sender)
                .forEach(input ->
                        input.addListener((unused, old, changed) -> activity().clear()));
    }

    void review() {
        senderIf(file.validate()).ifPresent(from -> {
            CheckedCode code = file.code().get().orElseThrow();
            try {
                if (from instanceof Holder.Dao proposed) {
                    StoreCode.requireRoom(code.gzipped(), proposed.account());
                }
                send(
                        from,
                        new Draft("Upload code", "", List.of(Codes.upload(code.gzipped(), from.address()))),
                        key -> session.codes().store(code, Optional.empty(), key),
                        this::stored);
            } catch (Refusal tooLarge) {
                activity().fail(tooLarge);
            }
        });
    }

    /** The network's profile may have gained the code, and so is opened anew. */
    private void stored(Codes.Code code) {
        workspace.navigator().announce("It is stored as code " + code.codeId() + ".");
        workspace
                .navigator()
                .connect(
                        workspace.network().name(),
                        new Route.Contracts(Optional.of(new Addressee.Code(code.codeId()))));
    }
}
