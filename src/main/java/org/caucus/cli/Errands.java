package org.caucus.cli;

import com.google.protobuf.ByteString;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.TxHash;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.wallet.Session;
import org.caucus.wallet.compliance.Filed;
import org.caucus.wallet.compliance.Filing;
import org.caucus.wallet.signing.Receipt;
import org.jspecify.annotations.Nullable;

/** Carries out a change to the compliance module for the commands that name one. */
record Errands(Invocation invocation) {

    private record Done(
            TxHash txHash,
            long height,
            Coin fee,
            @OmittedIfNull @Nullable Address issuer,
            @OmittedIfNull @Nullable ByteString verificationId) {}

    void carryOut(Filing filing, Signing signing) {
        Session session = invocation.session();
        signing.carryOut(invocation, session.compliance().prepare(filing, signing.signer(session)), this::report);
    }

    private void report(Receipt<Filed> receipt) {
        Filed filed = receipt.outcome();
        invocation
                .print()
                .result(
                        new Done(
                                receipt.hash(),
                                receipt.height(),
                                receipt.fee(),
                                filed.issuer(),
                                filed.verificationId()),
                        filed.summary()
                                + (filed.issuer() == null ? "" : " Its address is " + filed.issuer() + ".")
                                + (filed.verificationId() == null
                                        ? ""
                                        : " Its id is " + Bytes.base64(filed.verificationId())));
    }
}
