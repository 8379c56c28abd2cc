package org.caucus.wallet.csv;

import java.util.List;
import java.util.Optional;

/**
 * What a file of payments says.
 *
 * @param doubtful an amount such as 1.005, if nothing in the file shows that its point does not separate thousands
 */
public record Batch(List<Payment> payments, Optional<String> doubtful) {

    public static Batch of(List<Payment> payments) {
        return new Batch(payments, Optional.empty());
    }
}
