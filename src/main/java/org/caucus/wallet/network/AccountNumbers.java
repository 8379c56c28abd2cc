package org.caucus.wallet.network;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnknownFieldSet;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.PublicKey;
import org.caucus.cosmos.proto.abstractaccount.AbstractAccount;
import org.caucus.cosmos.proto.abstractaccount.NilPubKey;
import org.caucus.cosmos.proto.auth.BaseAccount;
import org.caucus.wallet.problem.Refusal;

/**
 * What a signature must quote of its signer's account, as of a height.
 *
 * @param publicKey absent until the account has signed something; a stand-in for an abstract account
 */
public record AccountNumbers(long number, long sequence, long height, Optional<Any> publicKey) {

    /** A vesting account wraps a base vesting account, which wraps the base account. */
    private static final int MAX_WRAPPERS = 3;

    /** Reads any type of account. Vesting, module and Ethereum-style ones all keep the base account in their first field. */
    static AccountNumbers of(Any account, Address address, long height) {
        ByteString bytes = account.getValue();
        try {
            if (account.getTypeUrl().equals(Anys.typeUrl(AbstractAccount.getDefaultInstance()))) {
                AbstractAccount own = AbstractAccount.parseFrom(bytes);
                Any nil = Anys.pack(
                        NilPubKey.newBuilder().setAddressBytes(address.bytes()).build());
                return new AccountNumbers(own.getAccountNumber(), own.getSequence(), height, Optional.of(nil));
            }
            for (int depth = 0; depth <= MAX_WRAPPERS; depth++) {
                List<ByteString> first =
                        UnknownFieldSet.parseFrom(bytes).getField(1).getLengthDelimitedList();
                if (first.equals(List.of(Bytes.utf8(address.toString())))) {
                    BaseAccount base = BaseAccount.parseFrom(bytes);
                    return new AccountNumbers(
                            base.getAccountNumber(),
                            base.getSequence(),
                            height,
                            base.hasPubKey() ? Optional.of(base.getPubKey()) : Optional.empty());
                }
                bytes = ByteString.copyFrom(first);
            }
        } catch (InvalidProtocolBufferException e) {
            throw unknown(account);
        }
        throw unknown(account);
    }

    public boolean isAbstract() {
        return publicKey
                .filter(key -> key.getTypeUrl().equals(Anys.typeUrl(NilPubKey.getDefaultInstance())))
                .isPresent();
    }

    /** The key that signs for it, if it has one and has signed. */
    public Optional<PublicKey> key() {
        return isAbstract() ? Optional.empty() : publicKey.map(PublicKey::fromAny);
    }

    private static Refusal unknown(Any account) {
        return new Refusal("Caucus cannot read accounts of the type " + account.getTypeUrl() + ".");
    }
}
