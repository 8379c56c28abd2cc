package org.caucus.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.TimeoutException;
import javafx.scene.input.KeyCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw20.Cw20Execute;
import org.caucus.protocol.cw20.Cw20Instantiate;
import org.caucus.wallet.DaoScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.words.Phrases;
import org.junit.jupiter.api.Test;

/** The address book and the history, in the real window. */
class RecordsWindowTest extends DaoScenario {

    @Test
    void contactIsAddedRenamedOfferedAndRemoved() throws TimeoutException {
        session.contacts().add("Validators' pool for the northern region", DerivedAddresses.contract("caucus", 9, 9));
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#contacts");
            user.fill("#contact-label", "acme");
            user.fill("#contact-address", RECIPIENT.toString());
            user.click("#save-contact");
            user.sees("#contact-list", "acme");
            user.click("#rename-contact");
            user.fill("#contact-label", "Acme Ltd");
            user.photograph("contacts");
            user.click("#save-contact");
            user.sees("#contact-list", "Acme Ltd");

            user.click("#keys");
            user.click("#send");
            user.fill(".text-field.address-input", "acm");
            user.click(".menu-button");
            user.press(KeyCode.DOWN, KeyCode.ENTER);
            user.sees(RECIPIENT.toString());
            user.fill(".text-field.address-input", "");

            user.click("#contacts");
            user.click("#remove-contact");
            user.click("#confirm");
            user.sees("Acme Ltd is removed");
        }
    }

    @Test
    void historyShowsAPaymentAndWarnsOfWhatDoesNotAddUp() throws TimeoutException {
        Account account = twoOfThree();
        session.contacts().add("Acme Ltd", RECIPIENT);
        enact(account, payment(120_500_000));
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.click("#tab-history");
            user.sees("#verdict", "5 entries");
            user.click(".table-row-cell");
            user.sees("#entry", "Acme Ltd (" + RECIPIENT + ")");
            user.photograph("history");

            List<Cw20Instantiate.Holding> gift = List.of(new Cw20Instantiate.Holding(account.wallet(), BigInteger.TEN));
            Address token = instantiate("cw20", new Cw20Instantiate("Governance", "GOV", 0, gift, null, null));
            enact(account, List.of(CosmosMsg.execute(token, new Cw20Execute.Transfer(RECIPIENT, BigInteger.ONE))));
            user.click("#read-history");
            user.sees("#verdict", "holds 10 GOV (cw20) more");
            user.photograph("history-incomplete");
        }
    }

    @Test
    void historyInASmallWindowCutsNeitherTimesNorAddresses() throws TimeoutException {
        enact(twoOfThree(), payment(120_500_000));
        try (WindowDriver user = new WindowDriver(home.caucus())) {
            user.resize(1024, 700);
            user.click("#tab-history");
            user.sees("#verdict", "5 entries");
            user.photograph("history-small");

            assertThat(user.texts("#history .table-row-cell").get(0))
                    .contains(" UTC\n", "-120.5 CAU\n", Phrases.shortened(RECIPIENT) + "\n");
        }
    }
}
