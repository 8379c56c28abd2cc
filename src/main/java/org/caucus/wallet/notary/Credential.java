package org.caucus.wallet.notary;

import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import org.caucus.cosmos.Bytes;
import org.caucus.keys.disk.PrivateFile;
import org.caucus.keys.disk.TextFile;
import org.caucus.protocol.sdjwt.SdJwt;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.SafeText;

/** An SD-JWT as its holder has it, with every disclosure. It gives out presentations, and never its own text. */
public final class Credential {

    public static final String PUBLIC_FOR_GOOD =
            "Disclosed claims become public for good, and whoever sees a presentation can use it again.";

    private final SdJwt whole;
    private final List<Claim> claims;
    private final List<String> optional;

    Credential(SdJwt whole) {
        whole.issuer();
        this.whole = whole;
        this.claims = Claim.allOf(whole);
        this.optional = whole.disclosable();
    }

    /** Takes it as mail and editors leave it: wrapped, quoted, or in the base64 of D-Chain's command line. */
    public static Credential read(Path file) {
        String text = unwrapped(TextFile.read(file)).replaceAll("^\"|\"$", "");
        if (text.isEmpty()) {
            throw new Refusal(file + " is empty.");
        }
        String plain = text.length() % 4 == 0 && text.matches("ZX[A-Za-z0-9+/]++={0,2}")
                ? Bytes.fromBase64(text).toStringUtf8().strip()
                : text;
        return Refusal.about(file + " is not an SD-JWT credential", () -> new Credential(SdJwt.parse(plain)));
    }

    /** Whether the file has the form of one, sound or not, and so may hold claims that must stay private. */
    public static boolean seemsToBe(ByteString content) {
        String text = unwrapped(TextFile.decode(content.toByteArray()));
        return Pattern.compile("\"?(ey[\\w-]++\\.[\\w-]++\\.[\\w-]*+~|ZXlK[A-Za-z0-9+/]{100})")
                .matcher(text)
                .lookingAt();
    }

    public String issuer() {
        return SafeText.line(whole.issuer());
    }

    public List<Claim> claims() {
        return claims;
    }

    /** False for a claim that the issuer left in clear, which every presentation shows. */
    public boolean canWithhold(Claim claim) {
        return optional.contains(claim.name());
    }

    public boolean has(String name) {
        return claims.stream().anyMatch(claim -> claim.name().equals(name));
    }

    /** A copy from which all other claims are gone, but for those that cannot be withheld. */
    public Credential narrowedTo(Collection<String> chosen) {
        return new Credential(present(chosen));
    }

    SdJwt present(Collection<String> chosen) {
        return whole.present(chosen);
    }

    /** For its holder alone. */
    public void write(Path file) {
        new PrivateFile(file).write(whole + "\n");
    }

    @Override
    public String toString() {
        return "a credential from " + issuer();
    }

    private static String unwrapped(String text) {
        return text.replaceAll("[\\h\\v\\p{Cf}]", "");
    }
}
