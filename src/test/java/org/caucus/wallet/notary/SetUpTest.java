package org.caucus.wallet.notary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.Literals;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.notary.AssetType;
import org.caucus.protocol.sdjwt.Requirement;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetUpTest extends NotaryScenario {

    private static final List<Uint64> SEVEN = List.of(Uint64.of(7));

    @Test
    void reviewOpensTheBase64OfARoute() {
        PreparedTx<?> prepared = session.notary().prepare(chair, orders -> orders.addRoute(Uint64.ONE, germans()));

        assertThat(words(prepared.review().actions()))
                .contains(
                        "Set up route 1",
                        "the sample key, known to everyone",
                        "country is \"DE\"",
                        "cw_exp has not passed",
                        "idx is not revoked");
        assertThat(prepared.review().risks()).isEmpty();
    }

    @Test
    void replacingARouteKeepsItsRevocations() {
        guardedInfo();
        order(chair, orders -> orders.revoke(route(), SEVEN, List.of()));

        order(chair, orders -> orders.setRoute(route(), new RoutePlan(List.of(), true, List.of(), false, false)));

        assertThat(session.notary()
                        .reader()
                        .route(route())
                        .orElseThrow()
                        .requirements()
                        .revoked())
                .contains(SEVEN);
    }

    @Test
    void routeDraftedBeforeARevocationSaysThatItUndoesIt() {
        guardedInfo();
        Order early = new Orders(session.network(), session.notary().reader(), session.labels(), chair.address(), false)
                .setRoute(route(), germans());
        order(chair, orders -> orders.revoke(route(), SEVEN, List.of()));

        assertThat(words(session.notary()
                        .prepare(chair, orders -> early)
                        .review()
                        .actions()))
                .contains("undoes today's revocation of the credential with idx 7");
    }

    @Test
    void onlyTheAdminManagesAndAssetsOutliveTheirNotaryInfo() {
        Uint64 info = guardedInfo();
        AssetFile bill = invoice("a1", "1", RECIPIENT);
        home.submit(notarising(chair, showing(credential(chair.address(), "DE", 1), bill)));

        assertRefused(() -> order(treasurer, orders -> orders.removeRoute(route())))
                .hasMessageContaining("Only chair");
        assertRefused(() -> order(chair, orders -> orders.addRoute(Uint64.ONE, germans())))
                .hasMessageContaining("already");
        order(chair, orders -> orders.handOver(info, treasurer.address()));
        assertRefused(() -> order(chair, orders -> orders.remove(info))).hasMessageContaining("Only treasurer");
        order(treasurer, orders -> orders.remove(info));

        assertThat(session.notary().check(bill).facts(session.labels()).toString())
                .contains("has been removed, so its checks are unknown");
    }

    @Test
    void builtInListOfSendersAndReceiptsAreUsedByName() {
        JsonNode empty = Literals.tree("{}");
        InfoPlan.Hooks hooks = new InfoPlan.Hooks(
                List.of(treasurer.address()),
                Optional.empty(),
                empty,
                InfoPlan.Sequel.INSTANTIATE,
                Optional.empty(),
                empty);
        Uint64 info = order(
                        chair,
                        orders -> orders.register(new InfoPlan(
                                AssetType.DOCUMENT,
                                Optional.empty(),
                                Optional.empty(),
                                Optional.empty(),
                                false,
                                hooks)))
                .orElseThrow();

        assertRefused(() -> notarising(secretary, plain(info, file("Minutes"))))
                .hasMessageContaining("verification failed");
        home.submit(notarising(treasurer, plain(info, file("Minutes"))));
        assertThat(session.notary().check(file("Minutes")).summary()).contains("notarised as a document");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            country=DE         | {"attribute":"country","criterion":{"string":"DE"}}
            zip = 01067        | {"attribute":"zip","criterion":{"string":"01067"}}
            zip = "53111"      | {"attribute":"zip","criterion":{"string":"53111"}}
            licensed = TRUE    | {"attribute":"licensed","criterion":{"boolean":true}}
            age > 17           | {"attribute":"age","criterion":{"number":{"value":17,"operator":"greater_than"}}}
            branch not in 3, 4 | {"attribute":"branch","criterion":{"not_contained_in":[3,4]}}
            """)
    void criterionIsTypedAndShownAgainWithoutLoss(String typed, String json) {
        Requirement requirement = NotaryText.requirement(typed);

        assertThat(Json.write(requirement).toStringUtf8()).isEqualTo(json);
        assertThat(NotaryText.requirement(NotaryText.typed(List.of(requirement))))
                .isEqualTo(requirement);
    }

    @Test
    void wrongClaimNamesItsLineAndNotItsValue() {
        assertThatThrownBy(() -> NotaryText.claims("country = DE\n\nborn " + PRIVATE))
                .hasMessageStartingWith("Line 3")
                .hasMessageNotContaining(PRIVATE);
        assertThatThrownBy(() -> NotaryText.requirement("age >= 18")).hasMessageContaining("> 17");
    }
}
