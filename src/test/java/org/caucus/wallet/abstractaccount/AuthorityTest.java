package org.caucus.wallet.abstractaccount;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.caucus.chain.SandboxControls;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.Literals;
import org.caucus.protocol.abstractaccount.Decree;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.compose.Composing;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.decode.PaperChain;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.network.AbstractModule;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AuthorityTest extends Composing {

    private static final Address GOV = DerivedAddresses.module("caucus", "gov");

    @TempDir
    Path folder;

    @Test
    void superAccountThatHoldsTheAuthoritySendsAllFourMessages() {
        assertRefused(() -> messages(action("abstract-proxies", "add=1")))
                .hasMessageContaining("that is the chain's governance");
        session.sandbox().grantRole(SandboxControls.Role.ABSTRACT_ACCOUNT_AUTHORITY, account.wallet());
        List<Uint64> builtIn = session.authority().module().proxies();
        List<CosmosMsg> messages = messages(
                action("abstract-proxies", "add=1", "remove=" + builtIn.get(0)),
                action("abstract-actor", "role=validator", "contract=chair"),
                action("abstract-authenticator", "role=default", "contract=treasurer"),
                action("abstract-params", "max-gas-after=90000"));

        PreparedTx<Proposal> proposal = draft(account, chair, messages);
        assertThat(String.join("\n", PaperChain.lines(proposal.review().actions())))
                .contains(
                        "Allow code 1",
                        "No longer allow code " + builtIn.get(0),
                        "Make chair (" + chair.address() + ") the abstract accounts' actor \"validator\"",
                        "Make treasurer (" + treasurer.address() + ") the abstract accounts' authenticator \"default\"",
                        "up to 2,000,000 gas to check a transaction before it runs, and 90,000 afterwards");
        assertThat(proposal.review().assessment().toAccept())
                .containsExactlyInAnyOrder(Risk.Code.LOCKOUT, Risk.Code.ADMIN_CHANGE);
        assertThat(composer.reopen(new Draft("A motion", "", messages), context())
                        .actions())
                .extracting(TypedAction::kind)
                .containsExactly("abstract-proxies", "abstract-actor", "abstract-authenticator", "abstract-params");
        enact(account, messages);

        assertThat(session.authority().module())
                .isEqualTo(new AbstractModule(
                        account.wallet(),
                        Optional.of(new Decree.GasLimits(Uint64.of(2_000_000), Uint64.of(90_000), "caucus")),
                        List.of(Uint64.ONE, builtIn.get(1))));
        assertThat(session.authority().holder(Decree.Directory.ACTOR, "validator"))
                .contains(chair.address());
        assertThat(session.authority().holder(Decree.Directory.AUTHENTICATOR, "default"))
                .contains(treasurer.address());
        assertThat(session.authority().holder(Decree.Directory.AUTHENTICATOR, "validator"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"dchain", ""})
    void paramsWithAnotherPrefixAreShownAsARiskAndAreNotRewrittenWhenReopened(String prefix) {
        session.sandbox().grantRole(SandboxControls.Role.ABSTRACT_ACCOUNT_AUTHORITY, account.wallet());
        List<CosmosMsg> messages = List.of(
                new Decree.GasLimits(Uint64.of(500_000), Uint64.of(500_000), prefix).toCosmosMsg(account.wallet()));

        PreparedTx<Proposal> proposal = draft(account, chair, messages);

        assertThat(String.join("\n", PaperChain.lines(proposal.review().actions())))
                .contains("address prefix to \"" + prefix + "\"");
        assertThat(proposal.review().assessment().toAccept()).containsExactly(Risk.Code.LOCKOUT);
        assertThat(composer.reopen(new Draft("A motion", "", messages), context())
                        .actions())
                .extracting(TypedAction::kind)
                .doesNotContain("abstract-params");
    }

    @Test
    void writtenProposalIsSubmittedPassedAndCarriedOut() throws IOException {
        List<Uint64> builtIn = session.authority().module().proxies();
        Path file = folder.resolve("proposal.json");
        session.authority()
                .proposal(
                        List.of(Decree.Support.of(List.of(Uint64.of(4)), List.of(builtIn.get(0)))),
                        "Proxies",
                        "Why.",
                        "ipfs://cid",
                        ucau(10_000_000))
                .write(file);
        assertThat(Literals.tree(Bytes.utf8(Files.readString(file))))
                .isEqualTo(Literals.tree(
                        "{'messages':[{'@type':'/d.abstractaccount.v1.MsgUpdateSupportedProxies','sender':'%s','proxies':{'4':true,'%s':false}}],"
                                + "'metadata':'ipfs://cid','deposit':'10000000ucau','title':'Proxies','summary':'Why.'}",
                        GOV, builtIn.get(0)));

        Uint64 id = home.submit(session.authority().submit(CaucusFile.read(file, ProposalFile.class), secretary));
        String validator = session.stakes().validators().get(0).operator().toString();
        enact(
                account,
                messages(
                        action("stake", "validator=" + validator, "amount=500"),
                        action("gov-vote", "proposal=" + id, "option=yes")));
        passDays(15);

        assertThat(session.authority().module().proxies()).containsExactly(Uint64.of(4), builtIn.get(1));
    }

    @Test
    void superAccountSubmitsTheSameFileWithItsRemovalIntact() throws IOException {
        List<CosmosMsg> messages =
                session.proposalFiles().messages(fileOf(GOV.toString(), "{'4':true,'2':false}"), account);

        assertThat(String.join(
                        "\n",
                        PaperChain.lines(
                                draft(account, chair, messages).review().actions())))
                .contains("Submit the governance proposal \"T\"", "Allow code 4", "No longer allow code 2");
    }

    @Test
    void fileWhoseSenderIsNotGovernanceOrWhoseMessageIsEmptyIsRefused() throws IOException {
        ProposalFile mistyped = fileOf("dchain10d07y265gmmuvt4z0w9aw880jnsr700j6zn9kn", "{'2':false}");
        ProposalFile empty = fileOf(GOV.toString(), "{}");

        assertRefused(() -> session.authority().submit(mistyped, chair))
                .hasMessageContainingAll("not a governance proposal.json", GOV.toString());
        assertRefused(() -> session.authority().submit(empty, chair)).hasMessageContaining("at least one code id");
    }

    @Test
    void eachWayIsRefusedWhereAnotherHoldsTheAuthority() throws IOException {
        List<Decree> decrees = List.of(Decree.Support.of(List.of(Uint64.ONE), List.of()));
        assertRefused(() -> session.authority().decree(decrees, chair))
                .hasMessageContaining("takes a governance proposal");

        session.sandbox().grantRole(SandboxControls.Role.ABSTRACT_ACCOUNT_AUTHORITY, account.wallet());

        assertRefused(() -> session.authority().proposal(decrees, "T", "S", "", ucau(1)))
                .hasMessageContaining("Its authority is Treasury");
        assertThat(notes(session.authority().submit(fileOf(GOV.toString(), "{'2':false}"), chair), Note.Level.WARNING))
                .singleElement()
                .asString()
                .startsWith("Even if it passes, it will fail");
    }

    private ProposalFile fileOf(String sender, String proxies) throws IOException {
        ByteString json = Literals.json(
                "{'messages':[{'@type':'/d.abstractaccount.v1.MsgUpdateSupportedProxies','sender':'%s','proxies':"
                        + proxies + "}],'metadata':'','deposit':'10000000ucau','title':'T','summary':'S'}",
                sender);
        return CaucusFile.read(Files.write(folder.resolve("given.json"), json.toByteArray()), ProposalFile.class);
    }
}
