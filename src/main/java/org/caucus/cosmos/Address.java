package org.caucus.cosmos;

import com.google.protobuf.ByteString;
import java.util.Locale;
import org.bitcoinj.base.Bech32;
import org.bitcoinj.base.exceptions.AddressFormatException;
import org.jspecify.annotations.Nullable;

/**
 * A bech32 address of a key or a contract. Addresses sort by their text, as they do in a contract's storage.
 *
 * <p>Errors never repeat the text they refuse, which may be a secret pasted into the wrong field.
 */
public final class Address implements Comparable<Address> {

    private static final int KEY_LENGTH = 20;
    private static final int CONTRACT_LENGTH = 32;

    private final String prefix;
    private final ByteString bytes;
    private final String text;

    private Address(String prefix, ByteString bytes, String text) {
        if (bytes.size() != KEY_LENGTH && bytes.size() != CONTRACT_LENGTH) {
            throw new BadValueException("An address holds 20 or 32 bytes, and this one holds " + bytes.size() + ".");
        }
        this.prefix = prefix;
        this.bytes = bytes;
        this.text = text;
    }

    public static Address of(String prefix, ByteString bytes) {
        return new Address(prefix, bytes, Bech32.encodeBytes(Bech32.Encoding.BECH32, prefix, bytes.toByteArray()));
    }

    /** Reads the one spelling that contracts accept: lower case, with nothing around it. */
    public static Address parse(String text) {
        Address address = decode(text);
        if (!address.text.equals(text)) {
            throw new BadValueException("The address is not in its plain lower-case form.");
        }
        return address;
    }

    /** Reads an address as the SDK does in a message, where it may also be all in capitals. */
    public static Address inMessage(String text) {
        boolean capitals = text.equals(text.toUpperCase(Locale.ROOT));
        return parse(capitals ? text.toLowerCase(Locale.ROOT) : text);
    }

    /** Reads an address as people paste it: with space around it, or in the capitals of a QR code. */
    public static Address typed(String text) {
        return parse(stripped(text).toLowerCase(Locale.ROOT));
    }

    /** Of all space, the no-break one included. The look behind keeps a long gap in the middle from being searched over and over. */
    static String stripped(String typed) {
        return typed.replaceAll("^[\\h\\v]++|(?<![\\h\\v])[\\h\\v]++$", "");
    }

    private static Address decode(String text) {
        if (text.isEmpty()) {
            throw new BadValueException("The address is empty.");
        }
        try {
            Bech32.Bech32Data data = Bech32.decode(text);
            if (data.encoding != Bech32.Encoding.BECH32) {
                throw new AddressFormatException();
            }
            // Stray padding is refused, so these bytes have no other spelling in lower case.
            return new Address(data.hrp, ByteString.copyFrom(data.decode5to8()), text.toLowerCase(Locale.ROOT));
        } catch (AddressFormatException.InvalidChecksum e) {
            throw new BadValueException("The address has a wrong checksum. Copy it again.");
        } catch (AddressFormatException e) {
            throw new BadValueException(
                    "This is not an address. An address is a prefix, a 1, then letters and digits.");
        }
    }

    public String prefix() {
        return prefix;
    }

    public ByteString bytes() {
        return bytes;
    }

    /** Whether it has the length of a key's rather than a contract's. */
    public boolean isOfKey() {
        return bytes.size() == KEY_LENGTH;
    }

    /** This address, provided that it belongs to the chain with the given prefix. */
    public Address requirePrefix(String expected) {
        if (!prefix.equals(expected)) {
            throw new BadValueException(
                    "The address is for another chain: it starts with %s1, and addresses here start with %s1."
                            .formatted(prefix, expected));
        }
        return this;
    }

    @Override
    public int compareTo(Address other) {
        return text.compareTo(other.text);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Address address && text.equals(address.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
