package org.caucus.keys.phrase;

import java.math.BigInteger;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.caucus.cosmos.Secp256k1;
import org.caucus.keys.KeyException;
import org.caucus.keys.NewKey;
import org.caucus.keys.PrivateKey;
import org.caucus.keys.Secret;
import org.web3j.crypto.Bip32ECKeyPair;
import org.web3j.crypto.MnemonicUtils;
import org.web3j.utils.Numeric;

/** A BIP-39 phrase whose words and checksum are right. */
public final class RecoveryPhrase {

    private static final int ENTROPY_BYTES = 32;
    private static final Set<Integer> LENGTHS = Set.of(12, 15, 18, 21, 24);

    private final List<String> words;

    private RecoveryPhrase(List<String> words) {
        this.words = words;
    }

    /** A new phrase of 24 words. */
    public static RecoveryPhrase generate(SecureRandom random) {
        byte[] entropy = new byte[ENTROPY_BYTES];
        random.nextBytes(entropy);
        return parse(Secret.of(MnemonicUtils.generateMnemonic(entropy)));
    }

    /** Whether the text is meant as a phrase, right or wrong: it has words of the list, and nothing of a key file. */
    public static boolean resembles(Secret typed) {
        List<String> words = wordsIn(typed);
        return !typed.reveal().matches("(?s).*(\\{|-----|\\p{XDigit}{32}).*")
                && 2 * words.stream().filter(MnemonicUtils.getWords()::contains).count() > words.size();
    }

    /** Reads the words in any letter case, whatever space, commas or numbering stand between them. */
    public static RecoveryPhrase parse(Secret typed) {
        List<String> words = wordsIn(typed);
        if (!LENGTHS.contains(words.size())) {
            throw KeyException.invalid(
                    "A recovery phrase has 12, 15, 18, 21 or 24 words, and this one has " + words.size() + ".");
        }
        for (int index = 0; index < words.size(); index++) {
            if (!MnemonicUtils.getWords().contains(words.get(index))) {
                throw KeyException.invalid(
                        "Word " + (index + 1) + " is not in the English BIP-39 word list. Check its spelling.");
            }
        }
        if (!MnemonicUtils.validateMnemonic(String.join(" ", words))) {
            throw KeyException.invalid("The phrase's checksum is wrong: a word is mistaken or out of order.");
        }
        return new RecoveryPhrase(words);
    }

    public List<String> words() {
        return words;
    }

    /**
     * The key at the path.
     *
     * @param passphrase BIP-39's optional extra secret; each one gives other keys, and none is ever "wrong"
     */
    public NewKey derive(HdPath path, Secret passphrase) {
        // BIP-39 demands NFKD, which web3j leaves out.
        byte[] seed = MnemonicUtils.generateSeed(
                String.join(" ", words), Normalizer.normalize(passphrase.reveal(), Normalizer.Form.NFKD));
        int[] steps = path.steps().stream().mapToInt(Integer::intValue).toArray();
        BigInteger key = Bip32ECKeyPair.deriveKeyPair(Bip32ECKeyPair.generateKeyPair(seed), steps)
                .getPrivateKey();
        Arrays.fill(seed, (byte) 0);
        return new NewKey(
                new PrivateKey(Numeric.toBytesPadded(key, Secp256k1.SCALAR_LENGTH)),
                (passphrase.isEmpty() ? "Recovery phrase, " : "Recovery phrase with passphrase, ") + path);
    }

    @Override
    public String toString() {
        return "(recovery phrase)";
    }

    private static List<String> wordsIn(Secret typed) {
        return Pattern.compile("[\\p{L}\\p{M}]+")
                .matcher(Normalizer.normalize(typed.reveal(), Normalizer.Form.NFKD)
                        .toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
