package org.caucus.engine.compliance;

import com.google.protobuf.TextFormat;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.proto.compliance.IssuerDetails;
import org.caucus.cosmos.proto.compliance.MsgAddOperator;
import org.caucus.cosmos.proto.compliance.MsgAddOperatorResponse;
import org.caucus.cosmos.proto.compliance.MsgCreateIssuer;
import org.caucus.cosmos.proto.compliance.MsgCreateIssuerResponse;
import org.caucus.cosmos.proto.compliance.MsgRemoveIssuer;
import org.caucus.cosmos.proto.compliance.MsgRemoveIssuerResponse;
import org.caucus.cosmos.proto.compliance.MsgRemoveOperator;
import org.caucus.cosmos.proto.compliance.MsgRemoveOperatorResponse;
import org.caucus.cosmos.proto.compliance.MsgRevokeVerification;
import org.caucus.cosmos.proto.compliance.MsgRevokeVerificationResponse;
import org.caucus.cosmos.proto.compliance.MsgSetVerificationStatus;
import org.caucus.cosmos.proto.compliance.MsgSetVerificationStatusResponse;
import org.caucus.cosmos.proto.compliance.MsgUpdateIssuerDetails;
import org.caucus.cosmos.proto.compliance.MsgUpdateIssuerDetailsResponse;
import org.caucus.cosmos.proto.compliance.OperatorType;
import org.caucus.engine.core.ChainModule;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Router;

/** The module's front: the messages by which operators and creators look after issuers. */
public final class ComplianceModule implements ChainModule {

    static final String NAME = "compliance";

    /** What a real chain fixes at genesis: an operator that nobody can remove. */
    public static void addInitialOperator(Context context, Address operator) {
        new Ledger(context).appoint(operator, OperatorType.OT_INITIAL);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void register(Router router) {
        router.onMessage(MsgAddOperator.parser(), MsgAddOperator::getSigner, ComplianceModule::addOperator);
        router.onMessage(MsgRemoveOperator.parser(), MsgRemoveOperator::getSigner, ComplianceModule::removeOperator);
        router.onMessage(MsgCreateIssuer.parser(), MsgCreateIssuer::getSigner, ComplianceModule::createIssuer);
        router.onMessage(
                MsgUpdateIssuerDetails.parser(), MsgUpdateIssuerDetails::getSigner, ComplianceModule::updateIssuer);
        router.onMessage(MsgRemoveIssuer.parser(), MsgRemoveIssuer::getSigner, ComplianceModule::removeIssuer);
        router.onMessage(
                MsgSetVerificationStatus.parser(), MsgSetVerificationStatus::getSigner, ComplianceModule::setStatus);
        router.onMessage(MsgRevokeVerification.parser(), MsgRevokeVerification::getSigner, ComplianceModule::revoke);
        ComplianceQueries.register(router);
        Precompile.register(router);
    }

    private static MsgAddOperatorResponse addOperator(Context context, MsgAddOperator message) {
        Ledger ledger = new Ledger(context);
        Address operator = context.chain().address("operator", message.getOperator());
        requireOperator(ledger, signer(context, message.getSigner()), ErrorCode.NOT_OPERATOR);
        if (ledger.isOperator(operator)) {
            throw new Failure(ErrorCode.INVALID_OPERATOR, operator + " is an operator already");
        }
        ledger.appoint(operator, OperatorType.OT_REGULAR);
        context.emit(Event.of("add_operator").with("operator", operator));
        return MsgAddOperatorResponse.getDefaultInstance();
    }

    private static MsgRemoveOperatorResponse removeOperator(Context context, MsgRemoveOperator message) {
        Ledger ledger = new Ledger(context);
        Address signer = signer(context, message.getSigner());
        Address operator = context.chain().address("operator", message.getOperator());
        requireOperator(ledger, signer, ErrorCode.NOT_OPERATOR_OR_CREATOR);
        if (operator.equals(signer)) {
            throw new Failure(ErrorCode.INVALID_OPERATOR, "an operator cannot remove itself");
        }
        if (ledger.operator(operator).getOperatorType() != OperatorType.OT_REGULAR) {
            throw new Failure(
                    ErrorCode.COMPLIANCE_NOT_AUTHORIZED,
                    "only a regular operator can be removed, and " + operator + " is not one");
        }
        ledger.dismiss(operator);
        context.emit(Event.of("remove_operator").with("operator", operator));
        return MsgRemoveOperatorResponse.getDefaultInstance();
    }

    private static MsgCreateIssuerResponse createIssuer(Context context, MsgCreateIssuer message) {
        Ledger ledger = new Ledger(context);
        Address signer = signer(context, message.getSigner());
        Address issuer = context.chain().address("issuer", message.getIssuer());
        if (ledger.issuer(issuer).isPresent()) {
            throw new Failure(ErrorCode.INVALID_ISSUER, issuer + " is an issuer already");
        }
        IssuerDetails details = named(message.getDetails()).toBuilder()
                .setCreator(signer.toString())
                .build();
        ledger.saveIssuer(issuer, details);
        context.emit(about("add_issuer", signer, issuer).with("issuer_details", spelled(details)));
        return MsgCreateIssuerResponse.getDefaultInstance();
    }

    private static MsgUpdateIssuerDetailsResponse updateIssuer(Context context, MsgUpdateIssuerDetails message) {
        Ledger ledger = new Ledger(context);
        Address signer = signer(context, message.getSigner());
        Address issuer = context.chain().address("issuer", message.getIssuer());
        requireOperatorOrCreator(ledger, signer, existing(ledger, issuer));
        ledger.saveIssuer(issuer, named(message.getDetails()));
        ledger.setVerified(issuer, false);
        context.emit(about("update_issuer", signer, issuer).with("issuer_details", spelled(message.getDetails())));
        return MsgUpdateIssuerDetailsResponse.getDefaultInstance();
    }

    private static MsgRemoveIssuerResponse removeIssuer(Context context, MsgRemoveIssuer message) {
        Ledger ledger = new Ledger(context);
        Address signer = signer(context, message.getSigner());
        Address issuer = context.chain().address("issuer", message.getIssuer());
        requireOperatorOrCreator(ledger, signer, existing(ledger, issuer));
        ledger.removeIssuer(issuer);
        context.emit(about("remove_issuer", signer, issuer));
        return MsgRemoveIssuerResponse.getDefaultInstance();
    }

    private static MsgSetVerificationStatusResponse setStatus(Context context, MsgSetVerificationStatus message) {
        Ledger ledger = new Ledger(context);
        Address issuer = context.chain().address("issuer", message.getIssuerAddress());
        requireOperator(ledger, signer(context, message.getSigner()), ErrorCode.NOT_OPERATOR);
        existing(ledger, issuer);
        ledger.setVerified(issuer, message.getIsVerified());
        context.emit(
                Event.of("verify_issuer").with("issuer", issuer).with("verification_status", message.getIsVerified()));
        return MsgSetVerificationStatusResponse.getDefaultInstance();
    }

    private static MsgRevokeVerificationResponse revoke(Context context, MsgRevokeVerification message) {
        Ledger ledger = new Ledger(context);
        Address issuer = Address.parse(
                Precompile.revocable(ledger, message.getVerificationId()).getIssuerAddress());
        requireOperatorOrCreator(ledger, signer(context, message.getSigner()), existing(ledger, issuer));
        ledger.revoke(message.getVerificationId());
        return MsgRevokeVerificationResponse.getDefaultInstance();
    }

    private static Address signer(Context context, String text) {
        return context.chain().address("signer", text);
    }

    private static void requireOperator(Ledger ledger, Address signer, ErrorCode refusal) {
        if (!ledger.isOperator(signer)) {
            throw new Failure(refusal, signer + " may not do this");
        }
    }

    private static void requireOperatorOrCreator(Ledger ledger, Address signer, IssuerDetails issuer) {
        if (!issuer.getCreator().equals(signer.toString())) {
            requireOperator(ledger, signer, ErrorCode.NOT_OPERATOR_OR_CREATOR);
        }
    }

    private static IssuerDetails existing(Ledger ledger, Address issuer) {
        return ledger.issuer(issuer)
                .orElseThrow(() -> new Failure(ErrorCode.INVALID_ISSUER, issuer + " is not an issuer"));
    }

    /** The real module would store a nameless issuer, and then take it for one that does not exist. */
    private static IssuerDetails named(IssuerDetails details) {
        if (details.getName().isEmpty()) {
            throw new Failure(ErrorCode.INVALID_PARAM, "an issuer needs a name");
        }
        return details;
    }

    private static Event about(String type, Address signer, Address issuer) {
        return Event.of(type).with("creator", signer).with("issuer", issuer);
    }

    private static String spelled(IssuerDetails details) {
        return TextFormat.printer()
                .emittingSingleLine(true)
                .printToString(details)
                .strip();
    }
}
