package org.caucus.wallet.compliance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.caucus.chain.SandboxControls;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.compliance.VerificationKind;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.RemoteScenario;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.identity.Policy;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.review.Mark;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A proposal to pay a verified recipient, on a chain behind a node. */
class RemotePolicyTest extends RemoteScenario {

    private static final String QUERY = "AllVerificationDetailsByAddress";

    private Account account;

    @BeforeEach
    void proposeAPayment() {
        addNetwork(node);
        Identity chair = fundedKey("chair");
        account = submit(creation(chair));
        chain.grantRole(SandboxControls.Role.COMPLIANCE_OPERATOR, chair.address());
        Compliance compliance = session().compliance();
        Address issuer = submit(compliance.prepare(Errand.SET_UP_ISSUER.blank().with(Blanks.NAME, "Acme"), chair))
                .issuer();
        submit(compliance.prepare(
                Errand.ISSUE_VERIFICATION
                        .blank()
                        .with(Blanks.ISSUER, issuer)
                        .with(Blanks.USER, RECIPIENT)
                        .with(Blanks.TYPE, "kyc")
                        .with(Blanks.EVIDENCE, "x"),
                chair));
        compliance.setPolicy(account, new Policy(List.of(VerificationKind.KYC), List.of(issuer)));
        submit(session()
                .voting()
                .propose(
                        account,
                        new Draft("Pay", "", List.of(CosmosMsg.send(RECIPIENT, Coins.of(Coin.of(1, "ucau"))))),
                        chair));
        assertThat(marks()).containsExactly(Mark.Status.VALID);
    }

    @Test
    void nodeThatLacksTheQueryLeavesTheRecipientNotChecked() {
        node.on(QUERY, call -> call.refusal(6, "unknown query path: unknown request"));

        assertThat(marks()).containsExactly(Mark.Status.NOT_CHECKED);
    }

    @Test
    void nodeThatFailsOnTheQueryLeavesTheRecipientNotChecked() {
        node.on(QUERY, call -> call.error("internal error"));

        assertThat(marks()).containsExactly(Mark.Status.NOT_CHECKED);
    }

    @Test
    void neitherMemoryNorAFileCallsARecipientValid() {
        ProposalFile file = session().proposalFiles().of(account, Uint64.ONE);
        node.goAway();

        assertThat(marks()).containsExactly(Mark.Status.NOT_CHECKED);
        assertThat(session().proposalFiles().open(file, Optional.empty()).marks())
                .extracting(Mark::status)
                .containsExactly(Mark.Status.NOT_CHECKED);
    }

    @Test
    void chainWithoutTheModuleSaysSoAndOneWithoutTheListOfOperatorsHasNone() {
        node.on("Operators", call -> call.refusal(6, "unknown query path: unknown request"));
        assertThat(session().compliance().register().operators()).isEmpty();

        node.on("IssuersDetails", call -> call.refusal(6, "unknown query path: unknown request"));
        assertThatThrownBy(() -> session().compliance().register()).hasMessage("remote has no compliance module.");
    }

    private List<Mark.Status> marks() {
        return session().liveOrRemembered(open -> open.proposals().detail(account, Uint64.ONE)).value().marks().stream()
                .map(Mark::status)
                .toList();
    }
}
