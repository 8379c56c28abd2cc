package org.caucus.keys.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.keys.KeyException.Reason.DAMAGED;
import static org.caucus.keys.KeyException.Reason.UNKNOWN_FORMAT;
import static org.caucus.keys.KeyException.Reason.WRONG_PASSWORD;
import static org.caucus.keys.KnownKeys.FILE_PASSWORD;
import static org.caucus.keys.Refusals.assertRefused;

import org.caucus.keys.KnownKeys;
import org.caucus.keys.NewKey;
import org.caucus.keys.Secret;
import org.caucus.keys.disk.TextFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyFileTest {
    @ParameterizedTest
    @ValueSource(strings = {"argon2.txt", "bcrypt.txt"})
    void bothKindsOfArmouredExportGiveTheAddressOfWasmd(String name) {
        KeyFile file = KeyFile.read(KnownKeys.file("foreign/" + name));

        assertThat(file.needsPassword()).isTrue();
        assertThat(file.open(Secret.of(FILE_PASSWORD)).address("wasm"))
                .hasToString("wasm19rl4cm2hmr8afy4kldpxz3fka4jguq0akuugk7");
    }

    @Test
    void web3VectorOpensUnderPbkdf2WithACosmosStyleAddress() {
        NewKey key = open(text("web3-pbkdf2.json"), "testpassword");

        assertThat(KnownKeys.hexOf(key.key()))
                .isEqualTo("7a28b5ba57c53603b0b07b56bba752f7784bf506fa95edc395f5cf6c7514fe9d");
        assertThat(key.address("caucus")).hasToString(KnownKeys.WEB3_ADDRESS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"correct horse \u00e9", "correct horse e\u0301"})
    void fileOfEthersOpensUnderScryptInBothNormalForms(String password) {
        assertThat(KnownKeys.hexOf(open(text("ethers-scrypt.json"), password).key()))
                .isEqualTo(KnownKeys.ZERO_LED_HEX);
    }

    @Test
    void hexFileNeedsNoPassword() {
        KeyFile file = KeyFile.parse(Secret.of("0x" + KnownKeys.HEX + "\n"), "the file");

        assertThat(file.needsPassword()).isFalse();
        assertThat(file.open(Secret.of("")).address("caucus")).hasToString(KnownKeys.ADDRESS);
        assertThat(file.toString()).doesNotContain(KnownKeys.HEX);
    }

    @Test
    void exportOpensAmidTheTextOfAMail() {
        String mail = "Here it is:\n\n" + text("argon2.txt").indent(2) + "\nRegards\n";

        assertThat(open(mail, FILE_PASSWORD).address("caucus")).hasToString(KnownKeys.ADDRESS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"argon2.txt", "bcrypt.txt", "ethers-scrypt.json"})
    void wrongPasswordIsCalledSo(String name) {
        assertRefused(WRONG_PASSWORD, () -> open(text(name), "wrong horse"))
                .startsWith("The password is wrong for the file.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"argon2.txt", "bcrypt.txt", "ethers-scrypt.json"})
    void fileCutShortIsDamaged(String name) {
        assertRefused(DAMAGED, () -> open(text(name).substring(0, 150), FILE_PASSWORD))
                .startsWith("The file is damaged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            argon2.txt         | ABp2O1   | ABp2O2   | checksum
            bcrypt.txt         | JMpenM   | JMp?nM   | base64
            bcrypt.txt         | 7D8FC2   | 7D8F     | salt
            ethers-scrypt.json | 3efec13d | 3efec13e | does not belong to the address
            ethers-scrypt.json | c0e2d8ba | c0e2     | incomplete
            ethers-scrypt.json | "r":8    | "r":0    | incomplete
            web3-pbkdf2.json   | "c"      | "d"      | incomplete
            """)
    void alteredFileIsDamaged(String name, String sound, String altered, String symptom) {
        assertRefused(DAMAGED, () -> open(text(name).replace(sound, altered), FILE_PASSWORD))
                .contains(symptom);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            argon2.txt         | TENDERMINT  | OPENSSH
            argon2.txt         | argon2      | scrypt
            argon2.txt         | secp256k1   | eth_secp256k1
            ethers-scrypt.json | "version":3 | "version":4
            ethers-scrypt.json | aes-128-ctr | aes-128-cbc
            ethers-scrypt.json | "n":1024    | "n":1073741824
            ethers-scrypt.json | "n":1024    | "n":1000
            ethers-scrypt.json | 1024,"dklen":32,"p":1,"r":8 | 2,"dklen":32,"p":2,"r":1000000
            web3-pbkdf2.json   | 262144      | 2000000000
            """)
    void otherAlgorithmOrRuinousCostIsAnUnknownFormat(String name, String known, String other) {
        assertRefused(UNKNOWN_FORMAT, () -> open(text(name).replace(known, other), FILE_PASSWORD))
                .startsWith("The file is in an unknown format");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "[1]", "correct horse"})
    void otherTextIsAnUnknownFormat(String text) {
        assertRefused(UNKNOWN_FORMAT, () -> open(text, FILE_PASSWORD));
    }

    @Test
    void emptyFileIsCalledEmpty() {
        assertRefused(DAMAGED, () -> open("\n", FILE_PASSWORD)).endsWith("it is empty.");
    }

    static String text(String name) {
        return TextFile.read(KnownKeys.file("foreign/" + name));
    }

    static NewKey open(String text, String password) {
        return KeyFile.parse(Secret.of(text), "the file").open(Secret.of(password));
    }
}
