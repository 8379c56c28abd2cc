package org.caucus.wallet.decode;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.compliance.CallAddVerification;
import org.caucus.cosmos.proto.compliance.CallRevokeVerification;
import org.caucus.cosmos.proto.compliance.IssuerDetails;
import org.caucus.cosmos.proto.compliance.MsgAddOperator;
import org.caucus.cosmos.proto.compliance.MsgCreateIssuer;
import org.caucus.cosmos.proto.compliance.MsgRemoveIssuer;
import org.caucus.cosmos.proto.compliance.MsgRemoveOperator;
import org.caucus.cosmos.proto.compliance.MsgRevokeVerification;
import org.caucus.cosmos.proto.compliance.MsgSetVerificationStatus;
import org.caucus.cosmos.proto.compliance.MsgUpdateIssuerDetails;
import org.caucus.protocol.compliance.VerificationKind;
import org.caucus.wallet.identity.Issuer;
import org.caucus.wallet.identity.Register;
import org.caucus.wallet.identity.Verification;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Fact;

/** Reads the messages of the compliance module. */
record ComplianceActions(Scope scope) {

    Optional<Action> read(Message message) {
        if (message instanceof MsgAddOperator add) {
            return Optional.of(appointment(scope.address(add.getOperator())));
        }
        if (message instanceof MsgRemoveOperator remove) {
            return Optional.of(
                    Action.of("Remove " + scope.address(remove.getOperator()) + " as a compliance operator"));
        }
        if (message instanceof MsgCreateIssuer create) {
            return Optional.of(Action.of(
                            "Register " + newcomer(create.getIssuer()) + " as an issuer of verifications",
                            details(create.getDetails()))
                    .with(List.of(Action.of("It can issue only once an operator has verified it"))));
        }
        if (message instanceof MsgUpdateIssuerDetails update) {
            return Optional.of(update(update));
        }
        if (message instanceof MsgRemoveIssuer remove) {
            String issuer = issuer(remove.getIssuer());
            warn(
                    "No verification from " + issuer
                            + " counts afterwards. None is deleted: they come back if anyone registers that address again and it is verified.");
            return Optional.of(Action.of("Remove " + issuer));
        }
        if (message instanceof MsgSetVerificationStatus status) {
            return Optional.of(status(issuer(status.getIssuerAddress()), status.getIsVerified()));
        }
        if (message instanceof MsgRevokeVerification revoke) {
            return Optional.of(revocation(revoke.getVerificationId()));
        }
        return message instanceof CallRevokeVerification revoke
                ? Optional.of(revocation(revoke.getVerificationId()))
                : Optional.of(message)
                        .filter(CallAddVerification.class::isInstance)
                        .map(call -> ownIssuance((CallAddVerification) call));
    }

    Action revocation(ByteString id) {
        Optional<Verification> known = ask(register -> register.verification(id));
        String what = known.map(held -> "the " + held.title() + " of " + scope.address(held.holder()))
                .orElse("a verification");
        warn("A revocation cannot be undone: " + what + " never counts again.");
        Stream<Action> about = known.map(held -> Stream.of(
                        Action.of("It is from the issuer " + held.source()),
                        Action.of("Its status now: " + held.status().words())))
                .orElseGet(() -> Stream.of(Action.of("Whose it is cannot be looked up here")));
        return Action.of(
                "Revoke " + what + " for good",
                Stream.concat(about, Stream.of(Action.of("Its id: " + Bytes.base64(id))))
                        .toList());
    }

    /** What a new verification says, whoever issues it. */
    Action issuance(String issuer, String user, int type, long expiry) {
        String kind = VerificationKind.numbered(type)
                .map(known -> "a verification (" + known.words() + ")")
                .orElse("a verification of the unknown type " + Integer.toUnsignedString(type));
        return Action.of(
                "Give " + user + " " + kind + " from " + issuer(issuer),
                Action.of(
                        expiry == 0
                                ? "It never expires"
                                : "It expires on " + Durations.moment(Instant.ofEpochSecond(expiry))));
    }

    List<Action> evidence(ByteString proofData, String schema, String reference) {
        scope.proofread(WasmActions.raw(proofData));
        return quoted(
                new Fact("Its evidence, public for good", WasmActions.raw(proofData)),
                new Fact("Schema", schema),
                new Fact("The issuer's reference", reference));
    }

    /** Nothing offline, or where the chain has no such module. */
    <T> Optional<T> ask(Function<Register, Optional<T>> question) {
        try {
            return scope.say().lookup().register().flatMap(question);
        } catch (Refusal notServed) {
            return Optional.empty();
        }
    }

    private Action ownIssuance(CallAddVerification call) {
        return issuance(
                        call.getIssuer(),
                        scope.address(call.getUser()),
                        call.getVerificationType(),
                        Integer.toUnsignedLong(call.getExpirationTimestamp()))
                .with(List.of(Action.of("It is dated "
                        + Durations.moment(
                                Instant.ofEpochSecond(Integer.toUnsignedLong(call.getIssuanceTimestamp()))))))
                .with(evidence(call.getProofData(), call.getSchema(), call.getIssuerVerificationId()))
                .with(quoted(
                        new Fact("Origin", call.getOriginChain()),
                        new Fact("Version", Integer.toUnsignedString(call.getVersion()))));
    }

    private Action appointment(String operator) {
        scope.raise(
                Risk.warning(
                        Risk.Code.ADMIN_CHANGE,
                        operator
                                + " can then verify, change and remove any issuer, revoke any verification, and add and remove operators."));
        return Action.of("Make " + operator + " a compliance operator");
    }

    private Action status(String issuer, boolean verified) {
        if (verified) {
            return Action.of("Verify " + issuer + ", so that its verifications count");
        }
        warn("No verification from " + issuer + " counts until an operator verifies it again.");
        return Action.of("Take the verified status from " + issuer);
    }

    private Action update(MsgUpdateIssuerDetails update) {
        String issuer = issuer(update.getIssuer());
        Optional<Issuer> today = find(update.getIssuer());
        if (today.map(Issuer::verified).orElse(true)) {
            warn("An update takes the verified status from " + issuer
                    + ". None of its verifications counts until an operator verifies it again.");
        }
        String creator = update.getDetails().getCreator();
        String keeper = creator.isEmpty() ? "nobody" : scope.address(creator);
        if (creator.isEmpty()
                || today.filter(known -> !known.creator().equals(creator)).isPresent()) {
            scope.raise(Risk.warning(
                    Risk.Code.ADMIN_CHANGE,
                    "Besides the operators, " + keeper + " can then change or remove " + issuer
                            + ", and revoke its verifications."));
        }
        return Action.of("Replace all details of " + issuer, details(update.getDetails()))
                .with(List.of(Action.of("Its creator afterwards: " + keeper)));
    }

    private String newcomer(String address) {
        boolean made = scope.say()
                .parse(address)
                .flatMap(scope::born)
                .filter(contract -> contract.kind() == ContractKind.ADAPTER)
                .isPresent();
        return (made ? "the new adapter " : "") + scope.address(address);
    }

    private String issuer(String address) {
        return "the issuer " + scope.address(address)
                + find(address).map(known -> " (\"" + known.title() + "\")").orElse("");
    }

    private Optional<Issuer> find(String address) {
        return scope.say().parse(address).flatMap(issuer -> ask(register -> register.issuer(issuer)));
    }

    private void warn(String consequence) {
        scope.raise(Risk.warning(Risk.Code.LOST_VERIFICATION, consequence));
    }

    private static List<Action> details(IssuerDetails details) {
        return quoted(
                new Fact("Name", details.getName()),
                new Fact("Description", details.getDescription()),
                new Fact("Legal entity", details.getLegalEntity()),
                new Fact("Web page", details.getUrl()),
                new Fact("Logo", details.getLogo()));
    }

    private static List<Action> quoted(Fact... texts) {
        return Stream.of(texts)
                .filter(text -> !text.value().isEmpty())
                .map(text -> ProposalCall.quotation(text.name(), text.value()))
                .toList();
    }
}
