package org.caucus.wallet.qr;

import java.util.List;
import org.caucus.wallet.words.Phrases;

/**
 * How far the reading of a code has come.
 *
 * @param needed 0 until a first frame is read
 * @param remarks what was passed over, each kind once
 */
public record Progress(int received, int needed, List<String> remarks) {

    public static final Progress NONE = new Progress(0, 0, List.of());

    /** "14 of 40 parts". */
    public String words() {
        return needed == 0 ? "No part yet" : received + " of " + Phrases.count(needed, "part");
    }
}
