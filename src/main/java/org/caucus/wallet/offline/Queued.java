package org.caucus.wallet.offline;

/**
 * A request that is under way, as the chain stands now.
 *
 * @param ready its signed transaction is kept here, and has the key's next sequence
 */
public record Queued(Outstanding request, boolean ready) {

    public String state() {
        return ready ? "Signed, and ready to send" : request.state();
    }
}
