package org.caucus.cli;

import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Decimal;
import org.caucus.protocol.notary.FeeSchedule;
import org.caucus.wallet.Session;
import org.caucus.wallet.notary.Figure;
import org.caucus.wallet.notary.NotaryReader;
import org.caucus.wallet.problem.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code notary rate …}. */
@Command(name = "rate", description = "Show and set the figures from which the notary's fee is worked out.")
record NotaryRateCommands(Invocation invocation) {

    private record Listed(Address authority, Decimal feeRate, Decimal eurPrice, Map<String, Decimal> rates) {}

    @Command(description = "List the figures, and the authority that can set them.")
    void list() {
        Session session = invocation.session();
        NotaryReader reader = session.notary().reader();
        FeeSchedule fees = reader.fees();
        Address authority = reader.authority();
        invocation.print().result(new Listed(authority, fees.feeRate(), fees.eurPrice(), fees.rates()), () -> {
            invocation.print().facts("", Figure.facts(fees, session.network()));
            invocation.print().say("Only " + session.labels().full(authority) + " can set them.");
        });
    }

    @Command(description = "Set one, as the notary's authority.")
    void set(
            @Parameters(index = "0", paramLabel = "FIGURE", description = "fee, EUR, USD or GBP.") String name,
            @Parameters(index = "1", paramLabel = "VALUE", description = "Such as 1%%, 250CAU or 0.85, in that order.")
                    String typed,
            @Mixin Orderer orderer,
            @Mixin Signing signing) {
        Figure figure = Refusal.about("FIGURE", () -> Figure.named(name));
        Decimal value = Refusal.about(
                "VALUE", () -> figure.parse(typed, invocation.session().network()));
        orderer.give(invocation, signing, orders -> orders.set(figure, value));
    }
}
