package org.caucus.wallet.decode;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.compliance.AdapterConfig;
import org.caucus.protocol.compliance.AdapterExecute;
import org.caucus.protocol.compliance.VerificationKind;
import org.caucus.wallet.review.Action;

/** Reads a call of an issuer's adapter. */
record AdapterCall(Scope scope, Address adapter) {

    static List<Action> terms(AdapterConfig config, Scope scope) {
        return List.of(
                Action.of("It is an issuer's adapter, through which only " + scope.address(config.owner())
                        + " can issue verifications"),
                Action.of("Its users sign \"%s\" for \"%s\", version \"%s\", on EVM chain %s"
                        .formatted(config.contents(), config.name(), config.version(), config.chainId())),
                Action.of("Its verifications name the origin \"%s\", and those by signature the schema \"%s\""
                        .formatted(config.originChain(), config.schema())));
    }

    Action read(AdapterExecute message) {
        ComplianceActions module = new ComplianceActions(scope);
        if (message instanceof AdapterExecute.AddVerification add) {
            return module.issuance(
                            adapter.toString(),
                            scope.address(add.user()),
                            add.verificationType(),
                            add.expirationTimestamp())
                    .with(module.evidence(add.proofData(), add.schema(), add.issuerVerificationId()))
                    .with(add.version() == 1 ? List.of() : List.of(Action.of("Version: " + add.version())));
        }
        if (message instanceof AdapterExecute.MarkAsVerified proof) {
            return proof(module, proof);
        }
        return module.revocation(((AdapterExecute.Revoke) message).verificationId())
                .with(List.of(Action.of("It is revoked through the adapter " + scope.address(adapter))));
    }

    private Action proof(ComplianceActions module, AdapterExecute.MarkAsVerified proof) {
        Optional<Address> expected = Optional.ofNullable(proof.expectedUser());
        String user = expected.or(() -> signer(module, proof.signature()))
                .map(scope::address)
                .orElse("whoever is recovered from the signature");
        return module.issuance(adapter.toString(), user, VerificationKind.HUMANITY.number(), 0)
                .with(
                        List.of(
                                Action.of(
                                        expected.isPresent()
                                                ? "It fails unless this signature is that user's: 0x"
                                                        + Bytes.hex(proof.signature())
                                                : "It names no user, so if this signature was made for anything else it verifies a stranger: 0x"
                                                        + Bytes.hex(proof.signature())),
                                Action.of(
                                        "The adapter checks neither the evidence, nor whether the signature or the reference was used before")))
                .with(module.evidence(proof.proofData(), "", proof.nullifierHash()));
    }

    private Optional<Address> signer(ComplianceActions module, ByteString signature) {
        try {
            return module.ask(register -> register.adapter(adapter))
                    .map(config -> config.proofRequest(adapter).signerOf(signature));
        } catch (BadValueException notASignature) {
            return Optional.empty();
        }
    }
}
