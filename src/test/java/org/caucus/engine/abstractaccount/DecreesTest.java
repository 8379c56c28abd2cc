package org.caucus.engine.abstractaccount;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;

import java.util.List;
import java.util.Optional;
import org.caucus.chain.Outcome;
import org.caucus.chain.SandboxControls;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateActor;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateParams;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateSupportedProxies;
import org.caucus.cosmos.proto.abstractaccount.Params;
import org.caucus.cosmos.proto.abstractaccount.QueryActorAddressRequest;
import org.caucus.cosmos.proto.abstractaccount.QueryAuthenticatorAddressRequest;
import org.caucus.engine.TestChain;
import org.caucus.engine.core.ChainSpec;
import org.caucus.protocol.abstractaccount.AbstractEndpoints;
import org.caucus.protocol.abstractaccount.Decree;
import org.caucus.wallet.network.AbstractModule;
import org.caucus.wallet.network.Node;
import org.junit.jupiter.api.Test;

class DecreesTest extends AbstractChain {

    private final Uint64 keyProxy = Uint64.of(chain.codeId("key_proxy"));
    private final Uint64 thresholdProxy = Uint64.of(chain.codeId("threshold_proxy"));

    @Test
    void atFirstGovernanceIsTheAuthorityAndBothBuiltInProxiesAreSupported() {
        assertThat(module())
                .isEqualTo(new AbstractModule(
                        ChainSpec.HOME.moduleAddress("gov"),
                        Optional.of(limits(2_000_000, 2_000_000)),
                        List.of(keyProxy, thresholdProxy)));
    }

    @Test
    void nobodyButTheAuthorityDecrees() {
        decree(limits(500_000, 600_000)).succeeds();

        for (Decree decree : List.of(
                limits(1, 1),
                actor("validator", PAYEE),
                new Decree.Appointment(Decree.Directory.AUTHENTICATOR, "default", PAYEE),
                Decree.Support.of(List.of(Uint64.ONE), List.of()))) {
            chain.call(BOB, decree.sentBy(BOB.address()))
                    .fails("sdk", 4, "sender is not authority: expect " + ALICE + ", found " + BOB + ": unauthorized");
        }
        chain.reopen();
        assertThat(module())
                .isEqualTo(new AbstractModule(
                        ALICE.address(), Optional.of(limits(500_000, 600_000)), List.of(keyProxy, thresholdProxy)));
    }

    @Test
    void roleIsOverwrittenAndTheTwoDirectoriesAreApart() {
        decree(actor("validator", BOB.address())).succeeds();

        assertThat(decree(actor("validator", PAYEE)).events())
                .containsExactly(
                        "d.abstractaccount.v1.EventUpdatedActor: actor=\"validator\" contract_addr=\"" + PAYEE + "\"");
        decree(new Decree.Appointment(Decree.Directory.AUTHENTICATOR, "default", BOB.address()))
                .succeeds();

        for (String name : List.of("Actor", "ActorAddress")) {
            assertThat(chain.query(
                                    AbstractEndpoints.named(name, AbstractEndpoints.ACTOR),
                                    QueryActorAddressRequest.newBuilder()
                                            .setActor("validator")
                                            .build())
                            .getAddress())
                    .isEqualTo(PAYEE.toString());
        }
        for (String name : List.of("Authenticator", "AuthenticatorAddress")) {
            assertThat(chain.query(
                                    AbstractEndpoints.named(name, AbstractEndpoints.AUTHENTICATOR),
                                    QueryAuthenticatorAddressRequest.newBuilder()
                                            .setAuthenticator("default")
                                            .build())
                            .getAddress())
                    .isEqualTo(BOB.toString());
        }
        assertThat(chain.attempt(
                                AbstractEndpoints.ACTOR,
                                QueryActorAddressRequest.newBuilder()
                                        .setActor("default")
                                        .build())
                        .outcome()
                        .log())
                .contains("NotFound");
    }

    @Test
    void supportIsAddedAndRemovedByIdAndRemovalLeavesAccountsWorking() {
        Address account = register(ofKey(BOB)).created();

        assertThat(decree(Decree.Support.of(
                                List.of(Uint64.of(300), thresholdProxy, Uint64.ONE), List.of(keyProxy, Uint64.of(999))))
                        .events())
                .containsExactly("d.abstractaccount.v1.EventUpdatedSupportedProxies: code_ids=[\"1\",\""
                        + thresholdProxy + "\",\"300\"]");

        register(ofKey(BOB)).fails("not an allowed wasm code ID");
        UnsignedTx tx = payment(account);
        assertThat(chain.deliver(tx.withCredential(BOB.sign(signBytes(tx)))).outcome())
                .isEqualTo(Outcome.OK);
    }

    @Test
    void malformedDecreeIsRefused() {
        chain.sandbox().grantRole(SandboxControls.Role.ABSTRACT_ACCOUNT_AUTHORITY, ALICE.address());
        MsgUpdateParams.Builder params = MsgUpdateParams.newBuilder().setSender(ALICE.toString());
        MsgUpdateActor.Builder actor = MsgUpdateActor.newBuilder().setSender(ALICE.toString());
        MsgUpdateSupportedProxies.Builder proxies =
                MsgUpdateSupportedProxies.newBuilder().setSender(ALICE.toString());

        chain.call(
                        ALICE,
                        params.setParams(Params.newBuilder().setMaxGasBefore(1)).build())
                .fails("cannot be zero");
        chain.call(
                        ALICE,
                        params.setParams(Params.newBuilder().setMaxGasAfter(1)).build())
                .fails("cannot be zero");
        chain.call(ALICE, actor.setAddress(BOB.toString()).build()).fails("needs a name");
        chain.call(
                        ALICE,
                        actor.setActor("operator").setAddress(TestChain.FOREIGN).build())
                .fails("another chain");
        chain.call(
                        ALICE,
                        actor.setAddress("dchain10d07y265gmmuvt4z0w9aw880jnsr700j6zn9kn")
                                .build())
                .fails("wrong checksum");
        chain.call(ALICE, proxies.build()).fails("at least one");
        chain.call(ALICE, proxies.putProxies(0, false).build()).fails("from 1 up");
    }

    private AbstractModule module() {
        return AbstractModule.on(new Node(chain.sandbox())).orElseThrow();
    }

    private static Decree.GasLimits limits(long before, long after) {
        return new Decree.GasLimits(Uint64.of(before), Uint64.of(after), "caucus");
    }

    private static Decree actor(String role, Address address) {
        return new Decree.Appointment(Decree.Directory.ACTOR, role, address);
    }
}
