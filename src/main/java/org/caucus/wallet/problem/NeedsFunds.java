package org.caucus.wallet.problem;

import org.caucus.cosmos.Address;

/** The signer cannot pay the fee. */
public final class NeedsFunds extends Refusal {

    private static final long serialVersionUID = 1L;

    private final String address;

    public NeedsFunds(String message, Address address) {
        super(message);
        this.address = address.toString();
    }

    /** Where funds must go. */
    public Address address() {
        return Address.parse(address);
    }
}
