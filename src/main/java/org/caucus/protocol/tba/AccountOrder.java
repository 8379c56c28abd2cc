package org.caucus.protocol.tba;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Objects;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.OmittedIfNull;
import org.jspecify.annotations.Nullable;

/** The body of {@code create_account} and {@code reset_account}. CW83 2.x calls its data {@code account_data}, and 1.x {@code msg}. */
public record AccountOrder(
        Uint64 codeId,
        String chainId,
        @OmittedIfNull AccountOrder.@Nullable Data accountData,
        @OmittedIfNull AccountOrder.@Nullable Data msg) {
    /**
     * What the account is to be. The old registry takes a key, and the new one all the rest.
     *
     * @param actions the account runs them as soon as it exists
     * @param createFor the holder, where a manager acts for them
     */
    public record Data(
            TokenInfo tokenInfo,
            @OmittedIfNull @Nullable ByteString pubkey,
            @OmittedIfNull @Nullable CredentialData credentialData,
            @OmittedIfNull @Nullable List<AccountAction> actions,
            @OmittedIfNull @Nullable Address createFor) {
        public Data {
            if ((pubkey == null) == (credentialData == null)) {
                throw new BadValueException(
                        "an account needs exactly one of the fields `credential_data` and `pubkey`");
            }
        }
    }

    public AccountOrder {
        if ((accountData == null) == (msg == null)) {
            throw new BadValueException("an order needs exactly one of the fields `account_data` and `msg`");
        }
    }

    public Data data() {
        return accountData == null ? Objects.requireNonNull(msg) : accountData;
    }
}
