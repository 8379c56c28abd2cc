package org.caucus.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.caucus.cosmos.Coin;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.ViewModelTest;
import org.caucus.wallet.Session;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.offline.OfflineSigner;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesViewModelTest extends ViewModelTest {

    @Test
    void keptFileIsReadyOnceADirectPaymentHasFilledTheGap(@TempDir Path folder) {
        Identity chair = home.fundedKey("chair");
        Session session = home.session();
        Supplier<PreparedTx<Coin>> payment = () -> session.funds().send(chair, chair.address(), Coin.of(1, "ucau"));
        session.requests().export(payment.get(), folder.resolve("first.json"));
        SigningRequest second = session.requests()
                .export(payment.get(), folder.resolve("second.json"))
                .request();
        OfflineSigner signer = home.caucus().offlineSigner();
        session.inbox().send(List.of(signer.sign(signer.review(second), Set.of())));
        FilesViewModel model = workspace.show(open -> new FilesViewModel(open, new Route.Files(List.of())));
        assertThat(model.waiting)
                .extracting(FilesViewModel.Waiting::state)
                .containsExactly("Waits for its signature", "Signed, and waits for an earlier sequence");

        home.submit(payment.get());
        model.refresh();

        assertThat(model.waiting)
                .extracting(FilesViewModel.Waiting::state)
                .containsExactly("Signed, and ready to send");
    }
}
