package org.caucus.wallet.abstractaccount;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.DerivedAddresses;

/** Where an account will be. That depends on its creator, its code and the salt, and not on its keys. */
public record Site(Address address, String salt) {

    private static final int MAX_SALT_BYTES = 64;

    public static String checkSalt(String salt) {
        if (Bytes.utf8(salt).size() > MAX_SALT_BYTES) {
            throw new BadValueException("A salt is at most " + MAX_SALT_BYTES + " bytes.");
        }
        return salt;
    }

    static Site of(ByteString checksum, Address creator, String salt) {
        return new Site(DerivedAddresses.predictableContract(checksum, creator, Bytes.utf8(checkSalt(salt))), salt);
    }
}
