package org.caucus.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

class SandboxPaymentByFilesTest extends PaymentByFiles {

    @Override
    String connect(Path home) {
        return "sandbox";
    }

    @Override
    void follow(Path home) throws IOException {
        Files.copy(
                folder.resolve("home/networks/sandbox/chain.db"),
                Files.createDirectories(home.resolve("networks/sandbox")).resolve("chain.db"));
    }

    @Override
    void fund(String address) {
        online("faucet %s", address).done();
    }

    @Override
    long balanceOf(String address) {
        return online("balance %s", address).json().path(0).path("amount").asLong();
    }
}
