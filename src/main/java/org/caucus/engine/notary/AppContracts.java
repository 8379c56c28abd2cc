package org.caucus.engine.notary;

import com.google.protobuf.ByteString;
import java.util.Optional;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.proto.notary.ActionMode;
import org.caucus.cosmos.proto.notary.PostVerificationAction;
import org.caucus.cosmos.proto.notary.VerificationMechanism;
import org.caucus.cosmos.proto.wasm.MsgExecuteContract;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract2;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.vcv.Vcv;
import org.caucus.engine.wasm.Wasm;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.notary.ActionExecute;
import org.caucus.protocol.notary.ActionInstantiate;
import org.caucus.protocol.notary.MechanismSudo;
import org.caucus.protocol.notary.VerificationInput;

/** An application's own verification mechanism and action. The module's account creates and calls them, without funds. */
record AppContracts(Wasm wasm, Vcv vcv) {

    VerificationMechanism setUp(Context context, long infoId, VerificationMechanism mechanism) {
        requireNoAddress(mechanism.getContractAddr());
        return mechanism.toBuilder()
                .setContractAddr(
                        instantiate(context, infoId, "mechanism", mechanism.getCodeId(), mechanism.getInitMsg()))
                .build();
    }

    PostVerificationAction setUp(Context context, long infoId, PostVerificationAction action) {
        requireNoAddress(action.getContractAddr());
        if (action.getKind() == ActionMode.ACTION_MODE_EXECUTE) {
            return action.toBuilder()
                    .setContractAddr(instantiate(context, infoId, "action", action.getCodeId(), action.getInitMsg()))
                    .build();
        }
        if (action.getKind() != ActionMode.ACTION_MODE_INSTANTIATE) {
            throw new Failure(ErrorCode.INVALID_REQUEST, "an action's kind is INSTANTIATE or EXECUTE");
        }
        if (!action.getInitMsg().isEmpty()) {
            throw new Failure(ErrorCode.INVALID_REQUEST, "an INSTANTIATE action takes no init_msg");
        }
        wasm.checksum(context, action.getCodeId());
        return action;
    }

    /** Gives the mechanism's output. */
    ByteString verify(Context context, VerificationMechanism mechanism, VerificationInput input) {
        try {
            return vcv.ask(context, Address.parse(mechanism.getContractAddr()), new MechanismSudo.Sudo(input));
        } catch (Failure failure) {
            throw failure.within("verification mechanism");
        }
    }

    /** Runs the action, and gives the address of the contract that it made, if any. */
    Optional<String> act(Context context, PostVerificationAction action, Submission submission, ByteString output) {
        try {
            if (action.getKind() == ActionMode.ACTION_MODE_INSTANTIATE) {
                return Optional.of(instantiateFor(context, action.getCodeId(), submission, output));
            }
            wasm.execute(
                    context,
                    MsgExecuteContract.newBuilder()
                            .setSender(account(context))
                            .setContract(action.getContractAddr())
                            .setMsg(Json.write(new ActionExecute.NotaryPve(submission.input(), output)))
                            .build());
            return Optional.empty();
        } catch (Failure failure) {
            throw failure.within("post-verification action");
        }
    }

    private String instantiateFor(Context context, long codeId, Submission submission, ByteString output) {
        MsgInstantiateContract2 message = MsgInstantiateContract2.newBuilder()
                .setSender(account(context))
                .setAdmin(submission.owner().toString())
                .setCodeId(codeId)
                .setLabel(submission.id().toString())
                .setMsg(Json.write(ActionInstantiate.of(submission.input(), output)))
                .setSalt(submission.id().contractSalt(submission.salt()))
                .build();
        return wasm.instantiate2(context, message).getAddress();
    }

    private String instantiate(Context context, long infoId, String role, long codeId, ByteString initMsg) {
        MsgInstantiateContract message = MsgInstantiateContract.newBuilder()
                .setSender(account(context))
                .setCodeId(codeId)
                .setLabel(Notary.NAME + "/" + infoId + "/" + role)
                .setMsg(initMsg)
                .build();
        try {
            return wasm.instantiate(context, message).getAddress();
        } catch (Failure failure) {
            throw failure.within(role);
        }
    }

    /** Otherwise the module could be made to sudo any contract, or to write into another NotaryInfo's. */
    private static void requireNoAddress(String contract) {
        if (!contract.isEmpty()) {
            throw new Failure(ErrorCode.INVALID_REQUEST, "contract_addr is set by the module");
        }
    }

    private static String account(Context context) {
        return context.chain().moduleAddress(Notary.NAME).toString();
    }
}
