package org.caucus.engine;

import static org.caucus.engine.Person.ALICE;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.util.List;
import org.caucus.chain.Outcome;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.engine.core.ChainSpec;
import org.caucus.testing.TestClock;

/** A process that pays 1 ucau over and over until it is killed, and prints the hash of each acknowledged payment. */
final class EndlessPayer {

    static final Address PAYEE = TestChain.nobody(0);

    private EndlessPayer() {}

    /** The arguments are the sandbox's file, and Alice's account number and sequence. */
    public static void main(String[] arguments) {
        Sandbox sandbox = Sandbox.open(Path.of(arguments[0]), ChainSpec.HOME, new TestClock());
        long accountNumber = Long.parseLong(arguments[1]);
        List<Any> payment = List.of(Anys.pack(TestChain.payment(ALICE, PAYEE, 1)));
        Coins fee = Coins.of(Coin.of(5_000, "ucau"));

        // Standard output fails once the test is gone, so that this process never outlives it.
        for (long sequence = Long.parseLong(arguments[2]); !System.out.checkError(); sequence++) {
            ByteString tx =
                    new UnsignedTx("caucus-sandbox", accountNumber, sequence, payment, "", 0, fee, 200_000).sign(ALICE);
            Outcome outcome = sandbox.broadcast(tx);
            if (!outcome.isOk()) {
                throw new IllegalStateException(outcome.log());
            }
            System.out.println(TxHash.of(tx));
        }
    }
}
