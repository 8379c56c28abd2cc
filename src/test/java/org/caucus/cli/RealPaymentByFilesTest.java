package org.caucus.cli;

import java.nio.file.Path;
import org.caucus.realnode.Build;
import org.caucus.realnode.RealChain;
import org.caucus.realnode.SharedChain;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

@Tag("real-node")
@ExtendWith(SharedChain.class)
class RealPaymentByFilesTest extends PaymentByFiles {

    private final RealChain chain;

    RealPaymentByFilesTest(RealChain chain) {
        this.chain = chain;
    }

    @Override
    String connect(Path home) {
        caucus(
                        "network add real --rpc %s --code %s --code %s --code %s --home %s --yes",
                        chain.rpc(),
                        "wallet=" + chain.code(Build.WHITELIST),
                        "membership=" + chain.code(Build.GROUP),
                        "vote=" + chain.code(Build.FLEX),
                        home)
                .done();
        return "real";
    }

    @Override
    void follow(Path home) {
        connect(home);
    }

    @Override
    void fund(String address) {
        chain.give(address, 5_000_000);
    }

    @Override
    long balanceOf(String address) {
        return chain.balance(address);
    }
}
