package org.caucus.engine.compliance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;
import static org.caucus.engine.Person.DAVE;
import static org.caucus.engine.Person.ERIN;
import static org.caucus.engine.Person.OPERATOR;

import com.google.protobuf.Message;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.compliance.AddressDetails;
import org.caucus.cosmos.proto.compliance.IssuerDetails;
import org.caucus.engine.Call;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class AccessTest extends ComplianceScenario {

    /** A regular operator, the first one, the creator, the issuer's own address and a stranger each try each action. */
    static Stream<Arguments> accessTable() {
        String table = """
                create issuer   ok ok ok ok ok
                add operator    ok ok  9  9  9
                remove operator ok ok 10 10 10
                set status      ok ok  9  9  9
                update issuer   ok ok ok 10 10
                remove issuer   ok ok ok 10 10
                revoke          ok ok ok 10 10
                """;
        List<String> roles = List.of("regular", "initial", "creator", "issuer", "stranger");
        return table.lines().flatMap(row -> {
            String[] cells = row.substring(16).strip().split(" +", -1);
            return IntStream.range(0, cells.length)
                    .mapToObj(column -> Arguments.of(row.substring(0, 16).strip(), roles.get(column), cells[column]));
        });
    }

    @ParameterizedTest
    @MethodSource("accessTable")
    void eachRoleMayDoWhatTheAccessTableSays(String action, String role, String expected) {
        addOperator(OPERATOR, DAVE).succeeds();
        addOperator(OPERATOR, ERIN).succeeds();
        Address wallet = walletIssuer();
        through(wallet, kycOfBob(wallet).build()).succeeds();
        String signer = Map.of(
                        "regular", DAVE, "initial", OPERATOR, "creator", CAROL, "issuer", wallet, "stranger", BOB)
                .get(role)
                .toString();
        Call attempt = switch (action) {
            case "create issuer" -> create(BOB, TestChain.nobody(1));
            case "add operator" -> addOperator(BOB, TestChain.nobody(1));
            case "remove operator" -> removeOperator(BOB, ERIN);
            case "set status" -> setStatus(BOB, wallet, false);
            case "update issuer" -> update(BOB, wallet, details("New", CAROL));
            case "remove issuer" -> remove(BOB, wallet);
            default -> revoke(BOB, heldBy(BOB, false).get(0).getVerificationId());
        };
        Message draft = attempt.messages().get(0);
        Message message = draft.toBuilder()
                .setField(draft.getDescriptorForType().findFieldByName("signer"), signer)
                .build();
        Call call = Stream.of(Person.values())
                .filter(person -> person.toString().equals(signer))
                .findFirst()
                .map(person -> chain.call(person, message))
                .orElseGet(() -> through(wallet, message));

        assertThat(outcome(call)).isEqualTo(expected.equals("ok") ? "ok" : "compliance " + expected);
    }

    @Test
    void operatorRemovesNeitherItselfNorAnInitialOneNorAStranger() {
        addOperator(OPERATOR, DAVE).succeeds();

        assertThat(outcome(removeOperator(DAVE, DAVE))).isEqualTo("compliance 8");
        assertThat(outcome(removeOperator(DAVE, OPERATOR))).isEqualTo("compliance 7");
        assertThat(outcome(removeOperator(DAVE, BOB))).isEqualTo("compliance 7");
        assertThat(outcome(addOperator(DAVE, OPERATOR))).isEqualTo("compliance 8");
    }

    @Test
    void removedOperatorLosesItsPowers() {
        assertThat(addOperator(OPERATOR, DAVE).events()).containsExactly("add_operator: operator=" + DAVE);
        assertThat(removeOperator(OPERATOR, DAVE).events()).containsExactly("remove_operator: operator=" + DAVE);

        assertThat(outcome(setStatus(DAVE, issuer, false))).isEqualTo("compliance 9");
    }

    @Test
    void existenceIsCheckedBeforeAuthorisationExceptForTheStatus() {
        Address none = TestChain.nobody(1);

        assertThat(outcome(update(BOB, none, details("x", "")))).isEqualTo("compliance 11");
        assertThat(outcome(remove(BOB, none))).isEqualTo("compliance 11");
        assertThat(outcome(revoke(BOB, Bytes.utf8("unknown")))).isEqualTo("compliance 6");
        assertThat(outcome(setStatus(BOB, none, true))).isEqualTo("compliance 9");
        assertThat(outcome(setStatus(OPERATOR, none, true))).isEqualTo("compliance 11");
        assertThat(outcome(create(BOB, issuer))).isEqualTo("compliance 11");
    }

    @Test
    void newIssuerIsItsSignersAndUnverified() {
        assertThat(create(BOB, DAVE, details("Acme", CAROL)).events())
                .containsExactly("add_issuer: creator=%s issuer=%s issuer_details=name: \"Acme\" creator: \"%s\""
                        .formatted(BOB, DAVE, BOB));

        assertThat(issuerDetails(DAVE)).isEqualTo(details("Acme", BOB));
        assertThat(record(DAVE, false).getIsVerified()).isFalse();
    }

    @Test
    void updateReplacesEvenTheCreatorAndUnverifies() {
        assertThat(update(OPERATOR, issuer, details("New", "")).events())
                .containsExactly(
                        "update_issuer: creator=%s issuer=%s issuer_details=name: \"New\"".formatted(OPERATOR, issuer));

        assertThat(issuerDetails(issuer)).isEqualTo(details("New", ""));
        assertThat(record(issuer, false).getIsVerified()).isFalse();
        assertThat(outcome(remove(ALICE, issuer))).isEqualTo("compliance 10");
    }

    @Test
    void sameStatusCanBeSetAgainAndRemovalForgetsIt() {
        assertThat(setStatus(OPERATOR, issuer, true).events())
                .containsExactly("verify_issuer: issuer=" + issuer + " verification_status=true");
        assertThat(remove(ALICE, issuer).events())
                .containsExactly("remove_issuer: creator=" + ALICE + " issuer=" + issuer);

        assertThat(issuerDetails(issuer)).isEqualTo(IssuerDetails.getDefaultInstance());
        assertThat(record(issuer, false)).isEqualTo(AddressDetails.getDefaultInstance());
    }

    @Test
    void issuerWithoutANameIsRefused() {
        assertThat(outcome(create(BOB, DAVE, IssuerDetails.getDefaultInstance())))
                .isEqualTo("compliance 6");
        assertThat(outcome(update(ALICE, issuer, details("", ALICE)))).isEqualTo("compliance 6");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", TestChain.FOREIGN, "0x971CD375a8799ca7F2366104e117C5497243C478"})
    void messagesTakeOnlyThisChainsBech32(String address) {
        assertThat(outcome(addOperator(OPERATOR, address))).isEqualTo("sdk 7");
        assertThat(outcome(create(BOB, address))).isEqualTo("sdk 7");
    }
}
