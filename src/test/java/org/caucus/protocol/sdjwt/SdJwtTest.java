package org.caucus.protocol.sdjwt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.caucus.protocol.Literals.json;
import static org.caucus.protocol.Literals.tree;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.protobuf.ByteString;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.EdECPrivateKeySpec;
import java.security.spec.NamedParameterSpec;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SdJwtTest {

    private static final BlockInfo BLOCK = new BlockInfo(100, Instant.ofEpochSecond(1_800_000_000));
    private static final String EDDSA = "{'alg':'EdDSA'}";
    private static final String AGE = encoded("['s','age',30]");

    @Test
    void knownVectorVerifiesUnderTheKeyOfItsSeed() {
        assertThat(new Issuer("i", Credentials.SEED).jwk()).isEqualTo(Jwk.ed25519(Credentials.KEY));
        assertThat(verified(Credentials.AGE_30)).isEqualTo(tree("{'iss':'i','age':30}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"caller", "callerWithholding", "asset", "nestedWhole", "nestedPart"})
    void presentationOfTheNpmPackageHasTheClaimsThatItFinds(String name) {
        assertThat(verified(Credentials.recorded(name).toStringUtf8()))
                .isEqualTo(Credentials.RECORDED.get(name).get("claims"));
    }

    @Test
    void presentingAClaimRevealsAllInsideItAndNoOther() {
        SdJwt credential = SdJwt.parse(
                Credentials.RECORDED.get("nestedWhole").get("credential").asText());

        assertThat(credential.disclosable()).containsExactlyInAnyOrder("address", "tags", "age");
        assertThat(verified(credential.present(Set.of("address")).toString()))
                .isEqualTo(tree("{'iss':'i','tags':['b'],'address':{'city':'Bern','street':'Aarweg 1'}}"));
        assertThat(verified(credential.present(Set.of()).toString())).isEqualTo(tree("{'iss':'i','tags':['b']}"));
        assertThatThrownBy(() -> credential.present(Set.of("name"))).hasMessageContaining("no claim name");
    }

    /** {@code npm test} has that package verify the same file. */
    @Test
    void whatWeIssueIsWhatTheNpmPackageAccepted() {
        JsonNode accepted = Credentials.resource("made-by-caucus.json");
        AtomicInteger salts = new AtomicInteger();
        SdJwt credential = new Issuer("i", Credentials.SEED, () -> "salt-" + salts.incrementAndGet())
                .issue(
                        (ObjectNode)
                                tree(
                                        "{'exp':4000000000,'role':'supplier','name':'Zoë 日本','age':30,'address':{'city':'Bern'}}"),
                        Set.of("role"));

        assertThat(credential).hasToString(accepted.at("/whole/presentation").asText());
        assertThat(credential.present(Set.of("age")))
                .hasToString(accepted.at("/part/presentation").asText());
    }

    @Test
    void sameClaimsAreNeverSaltedAlike() {
        assertThat(Credentials.issued("{'age':30}")).isNotEqualTo(Credentials.issued("{'age':30}"));
    }

    static Stream<Arguments> flawed() {
        String hidesAge = "{'iss':'i','_sd':['" + digest(AGE) + "']}";
        String element = encoded("['s',1]");
        String issuer = encoded("['s','iss','i']");
        String reserved = encoded("['s','_sd',[]]");
        return Stream.of(
                Arguments.of("", "PresentationMalformed"),
                Arguments.of("~", "PresentationMalformed"),
                Arguments.of("a.b.c~", "PresentationMalformed: The header is not base64url"),
                Arguments.of(Credentials.AGE_30 + "e30.e30.", "PresentationMalformed: An SD-JWT must end with ~"),
                Arguments.of(Credentials.AGE_30.replace("AA~", "AA==~"), "PresentationMalformed: The signature"),
                Arguments.of(Credentials.AGE_30.replace("AA~", "AB~"), "PresentationMalformed: The signature"),
                Arguments.of(Credentials.AGE_30.replace(".OTuM", "."), "SignatureInvalid"),
                Arguments.of(Credentials.AGE_30 + "~", "DisclosureInvalid: Disclosure 2 cannot be read"),
                Arguments.of(Credentials.AGE_30 + "%%~", "DisclosureInvalid: Disclosure 2 is not base64url"),
                Arguments.of(signed("{'alg':'none'}", "{'iss':'i'}"), "UnsupportedAlgorithm"),
                Arguments.of(signed("{'alg':'EdDSA','crit':['b64']}", "{'iss':'i'}"), "UnsupportedAlgorithm"),
                Arguments.of(signed(EDDSA, "{'iss':'i','_sd_alg':'sha-512'}"), "UnsupportedAlgorithm"),
                Arguments.of(signed(EDDSA, "[]"), "PresentationMalformed: The payload is not a JSON object"),
                Arguments.of(signed(EDDSA, "{'iss':'i','iss':'j'}"), "PresentationMalformed"),
                Arguments.of(signed(EDDSA, "[".repeat(20_000)), "PresentationMalformed: The payload cannot be read"),
                Arguments.of(signed(EDDSA, "{'iss':'i','n':" + "9".repeat(20_000) + "}"), "PresentationMalformed"),
                Arguments.of(signed(EDDSA, "{'iss':'i','_sd':'x'}"), "PresentationMalformed: _sd is not a list"),
                Arguments.of(signed(EDDSA, "{'iss':'i','_sd':[1]}"), "PresentationMalformed: A digest"),
                Arguments.of(signed(EDDSA, "{'_sd':['" + digest(issuer) + "']}", issuer), "IssuerNotFound"),
                Arguments.of(signed(EDDSA, "{'iss':'j'}"), "PubKeyNotFound"),
                Arguments.of(signed(EDDSA, hidesAge, AGE, AGE), "DisclosureInvalid: Disclosure 2 is repeated"),
                Arguments.of(
                        signed(EDDSA, hidesAge, encoded("['s','age',31]")),
                        "DisclosureInvalid: Disclosure 1 is not one"),
                Arguments.of(
                        signed(EDDSA, hidesAge.replace("{", "{'age':1,"), AGE), "DisclosureInvalid: The claim age"),
                Arguments.of(
                        signed(EDDSA, hidesAge.replace("{", "{'a':" + hidesAge + ","), AGE),
                        "DisclosureInvalid: A digest stands in two"),
                Arguments.of(
                        signed(EDDSA, "{'iss':'i','_sd':['" + digest(element) + "']}", element),
                        "DisclosureInvalid: A claim is disclosed without"),
                Arguments.of(
                        signed(EDDSA, "{'iss':'i','a':[{'...':'" + digest(AGE) + "'}]}", AGE),
                        "DisclosureInvalid: An element of a"),
                Arguments.of(signed(EDDSA, hidesAge, reserved), "DisclosureInvalid: Disclosure 1 has the reserved"),
                Arguments.of(
                        signed(EDDSA, hidesAge, encoded("{'a':1,'b':2}")),
                        "DisclosureInvalid: Disclosure 1 is neither"),
                Arguments.of(chainOfDisclosures(5_000), "DisclosureInvalid: The claims are nested over 64"),
                Arguments.of(signed(EDDSA, "{'iss':'i','exp':1800000000}"), "PresentationExpired"),
                Arguments.of(signed(EDDSA, "{'iss':'i','exp':1e-999999999}"), "PresentationExpired"),
                Arguments.of(signed(EDDSA, "{'iss':'i','exp':'never'}"), "PresentationMalformed: The claim exp"),
                Arguments.of(signed(EDDSA, "{'iss':'i','nbf':1800000001}"), "PresentationNotYetValid"),
                Arguments.of(signed(EDDSA, "{'iss':'i','nbf':1e999999999}"), "PresentationNotYetValid"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("flawed")
    void flawedPresentationIsRefusedInItsOwnWords(String presentation, String words) {
        assertThatThrownBy(() -> verified(presentation))
                .isInstanceOf(BadValueException.class)
                .hasMessageStartingWith(words);
    }

    @Test
    void credentialHoldsFromItsNbfUntilJustBeforeItsExp() {
        assertThat(verified(signed(EDDSA, "{'iss':'i','nbf':1800000000,'exp':1800000001}")))
                .hasSize(3);
    }

    @Test
    void deepestClaimsThatPassCanBeWrittenAndReadAgain() {
        JsonNode claims = verified(chainOfDisclosures(Json.MAX_DEPTH));

        assertThat(Json.parse(Json.write(claims))).isEqualTo(claims);
    }

    @Property(tries = 500)
    void anyOtherCharacterAnywhereIsRefused(
            @ForAll @IntRange(max = 10_000) int place, @ForAll @IntRange(max = 255) int character) {
        StringBuilder text = new StringBuilder(Credentials.AGE_30);
        int index = place % text.length();
        text.setCharAt(index, text.charAt(index) == character ? '!' : (char) character);

        assertThatThrownBy(() -> verified(text.toString())).isInstanceOf(BadValueException.class);
    }

    private static JsonNode verified(String presentation) {
        return SdJwt.parse(presentation).verify(Map.of("i", Jwk.ed25519(Credentials.KEY)), List.of(), BLOCK);
    }

    private static String chainOfDisclosures(int length) {
        List<String> disclosures = new ArrayList<>(List.of(AGE));
        while (disclosures.size() < length) {
            disclosures.add(0, encoded("['s','a',{'_sd':['" + digest(disclosures.get(0)) + "']}]"));
        }
        return signed(
                EDDSA, "{'iss':'i','_sd':['" + digest(disclosures.get(0)) + "']}", disclosures.toArray(String[]::new));
    }

    /** Signs anything, with the JDK's Ed25519. */
    private static String signed(String header, String payload, String... disclosures) {
        String text = encoded(header) + "." + encoded(payload);
        try {
            Signature signer = Signature.getInstance("Ed25519");
            signer.initSign(KeyFactory.getInstance("Ed25519")
                    .generatePrivate(
                            new EdECPrivateKeySpec(NamedParameterSpec.ED25519, Credentials.SEED.toByteArray())));
            signer.update(text.getBytes(UTF_8));
            return text + "." + Base64Url.encode(ByteString.copyFrom(signer.sign())) + "~"
                    + Stream.of(disclosures).map(each -> each + "~").collect(joining());
        } catch (GeneralSecurityException e) {
            throw new AssertionError(e);
        }
    }

    private static String encoded(String text) {
        return Base64Url.encode(json(text));
    }

    private static String digest(String disclosure) {
        return Base64Url.encode(Bytes.sha256(Bytes.utf8(disclosure)));
    }
}
