package org.caucus.keys.foreign;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.keys.KeyException;

/** OpenPGP's ASCII armour (RFC 4880, section 6): a type, headers, base64 and a checksum. */
record Armor(String type, Map<String, String> headers, ByteString body) {

    static final String BEGIN = "-----BEGIN ";

    private static final int CRC_START = 0xB704CE;
    private static final int CRC_POLYNOMIAL = 0x1864CFB;
    private static final int CRC_CARRY = 0x1000000;

    static Armor parse(String text, String name) {
        List<String> lines =
                text.substring(text.indexOf(BEGIN)).lines().map(String::strip).toList();
        String type =
                lines.get(0).substring(BEGIN.length() - 1).replace("-", "").strip();
        int end = lines.indexOf("-----END " + type + "-----");
        if (end < 0) {
            throw KeyException.damaged(name, "its last line is missing");
        }
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        StringBuilder base64 = new StringBuilder();
        String checksum = "";
        for (String line : lines.subList(1, end)) {
            int colon = line.indexOf(':');
            if (colon > 0) {
                headers.put(
                        line.substring(0, colon).strip(),
                        line.substring(colon + 1).strip());
            } else if (line.matches("=[^=]{4}")) {
                checksum = line.substring(1);
            } else {
                base64.append(line);
            }
        }
        return new Armor(type, headers, checkedBody(base64.toString(), checksum, name));
    }

    private static ByteString checkedBody(String base64, String checksum, String name) {
        try {
            ByteString body = Bytes.fromBase64(base64);
            if (!checksum.isEmpty() && !Bytes.fromBase64(checksum).equals(crc24(body))) {
                throw KeyException.damaged(name, "its checksum does not match");
            }
            return body;
        } catch (BadValueException e) {
            throw KeyException.damaged(name, "its content is not base64");
        }
    }

    private static ByteString crc24(ByteString bytes) {
        long crc = CRC_START;
        for (byte each : bytes) {
            crc ^= (each & 0xFFL) << 16;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc <<= 1;
                crc ^= (crc & CRC_CARRY) == 0 ? 0 : CRC_POLYNOMIAL;
            }
        }
        return Bytes.bigEndian(crc).substring(Long.BYTES - 3);
    }
}
