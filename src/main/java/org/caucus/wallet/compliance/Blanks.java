package org.caucus.wallet.compliance;

import com.google.protobuf.ByteString;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.HexAddress;
import org.caucus.protocol.compliance.AdapterExecute;
import org.caucus.protocol.compliance.VerificationIds;
import org.caucus.protocol.compliance.VerificationKind;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;

/** What the errands ask for, and how each text is read. */
public final class Blanks {

    public static final Blank<Address> OPERATOR =
            address("operator", "Operator", Blank.Shape.ADDRESS).required("Enter the operator's address.");
    public static final Blank<Address> ISSUER =
            address("issuer", "Issuer", Blank.Shape.ISSUER).required("Choose an issuer.");
    public static final Blank<Address> NEW_ISSUER =
            address("issuer", "The issuer's address", Blank.Shape.ADDRESS).required("Enter the issuer's address.");
    public static final Blank<Address> USER =
            address("user", "Who is verified", Blank.Shape.ADDRESS).required("Enter the address to verify.");

    public static final Blank<String> NAME = text("name", "Name", "What the issuer is called in public", text -> text)
            .required("Enter the issuer's name.");
    public static final Blank<String> ABOUT = text("about", "Description (optional)", "What it checks", text -> text);
    public static final Blank<String> LEGAL_ENTITY =
            text("legal-entity", "Legal entity (optional)", "Who answers for it", text -> text);
    public static final Blank<String> URL = text("url", "Web page (optional)", "Its address", text -> text);
    public static final Blank<String> LOGO = text("logo", "Logo (optional)", "The address of a picture", text -> text);

    public static final Blank<VerificationKind> TYPE =
            new Blank<>("type", "Type", "One of " + kinds(), Blank.Shape.KIND, (text, setting) -> kind(text));
    public static final Blank<Long> EXPIRES = new Blank<>(
            "expires",
            "Valid until (optional)",
            "A day such as 2030-12-31, or a time from now such as 365d",
            Blank.Shape.TEXT,
            (text, setting) -> expiry(text, setting.now()));
    public static final Blank<ByteString> EVIDENCE = text(
                    "evidence",
                    "Evidence, which is public for good",
                    "A case number or a hash, and no personal data",
                    Bytes::utf8)
            .required("The chain needs some evidence, such as a case number.");
    public static final Blank<String> SCHEMA =
            text("schema", "Schema (optional)", "How the evidence is to be read", text -> text);
    public static final Blank<String> REFERENCE =
            text("reference", "Reference (optional)", "The issuer's own id, or a nullifier hash", text -> text);
    public static final Blank<ByteString> SIGNATURE =
            text("signature", "The user's signature", "0x and 130 hexadecimal digits", Blanks::signature);
    public static final Blank<ByteString> ID =
            text("id", "Id of the verification", "In base64, as a look-up shows it", Blanks::id);

    private Blanks() {}

    /** Reads bech32, hex, or one of the user's names. */
    public static Address address(String typed, Network network, Labels labels) {
        return HexAddress.resembles(typed)
                ? Address.of(network.prefix(), HexAddress.parse(typed))
                : labels.resolve(network, typed);
    }

    /** Reads "kyc", and also the module's "VT_KYC". */
    public static VerificationKind kind(String typed) {
        String plain = typed.strip().toLowerCase(Locale.ROOT).replace('_', '-').replaceFirst("^vt-", "");
        return Stream.of(VerificationKind.values())
                .filter(kind -> Phrases.lower(kind).equals(plain))
                .findFirst()
                .orElseThrow(() -> new BadValueException("Choose one of " + kinds() + "."));
    }

    public static ByteString id(String typed) {
        ByteString id = Bytes.fromBase64(typed.strip());
        if (id.size() != VerificationIds.LENGTH) {
            throw new BadValueException("An id is 44 characters of base64, the last of which is =.");
        }
        return id;
    }

    private static String kinds() {
        return Phrases.list(
                Stream.of(VerificationKind.values()).map(Phrases::lower).toList());
    }

    /** In seconds, or 0 for never. A day counts to its end in UTC. */
    private static long expiry(String text, Instant now) {
        if (text.isEmpty() || text.equalsIgnoreCase("never")) {
            return 0;
        }
        long end = (text.contains("-") ? endOf(text) : now.plus(Durations.parse(text))).getEpochSecond();
        if (end <= now.getEpochSecond()) {
            throw new BadValueException("That day is over: on the chain it is " + Durations.moment(now) + ".");
        }
        if (end > AdapterExecute.MAX_UINT32) {
            throw new BadValueException("The chain counts time only until February 2106. Leave it empty for never.");
        }
        return end;
    }

    private static Instant endOf(String day) {
        try {
            return LocalDate.parse(day).atTime(LocalTime.MAX).toInstant(ZoneOffset.UTC);
        } catch (DateTimeParseException e) {
            throw new BadValueException("Write a day as year, month and day, such as 2030-12-31.");
        }
    }

    /** Hexadecimal, as Ethereum's wallets give it, or base64, as the adapter takes it. */
    private static ByteString signature(String text) {
        if (text.matches("(0[xX])?\\p{XDigit}{130}")) {
            return Bytes.fromHex(text.replaceFirst("^0[xX]", ""));
        }
        if (text.matches("[A-Za-z0-9+/]{87}=")) {
            return Bytes.fromBase64(text);
        }
        throw new BadValueException("A signature is 65 bytes: 0x and 130 hexadecimal digits, or base64.");
    }

    private static Blank<Address> address(String name, String label, Blank.Shape shape) {
        return new Blank<>(
                name,
                label,
                "An address in bech32 or hex, or a name",
                shape,
                (text, setting) -> address(text, setting.network(), setting.labels()));
    }

    private static <T> Blank<T> text(String name, String label, String hint, Function<String, T> reader) {
        return new Blank<>(name, label, hint, Blank.Shape.TEXT, (text, setting) -> reader.apply(text));
    }
}
