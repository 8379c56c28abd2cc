package org.caucus.engine.builtin.adapter;

import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.proto.compliance.CallAddVerification;
import org.caucus.cosmos.proto.compliance.CallAddVerificationResponse;
import org.caucus.cosmos.proto.compliance.CallRevokeVerification;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.builtin.Item;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Reply;
import org.caucus.engine.contract.Response;
import org.caucus.engine.contract.SubMessage;
import org.caucus.engine.core.GasMeter;
import org.caucus.engine.core.Protobuf;
import org.caucus.protocol.compliance.AdapterConfig;
import org.caucus.protocol.compliance.AdapterExecute;
import org.caucus.protocol.compliance.AdapterInstantiate;
import org.caucus.protocol.compliance.AdapterQuery;
import org.caucus.protocol.compliance.VerificationKind;
import org.caucus.protocol.cw.CosmosMsg;

/** Issues and revokes verifications on its owner's word. */
public final class AdapterContract extends BuiltinContract<AdapterInstantiate, AdapterExecute, AdapterQuery> {

    private static final Item<AdapterConfig> CONFIG = new Item<>("config", AdapterConfig.class);

    public AdapterContract() {
        super(AdapterConfig.CODE_NAME, "1.0.0", AdapterInstantiate.class, AdapterExecute.class, AdapterQuery.class);
    }

    @Override
    protected Response onInstantiate(Env env, Caller caller, AdapterInstantiate message) {
        env.valid(message.owner());
        CONFIG.save(env, message.config());
        return Response.EMPTY;
    }

    @Override
    protected Response onExecute(Env env, Caller caller, AdapterExecute message) {
        AdapterConfig config = CONFIG.load(env);
        if (!caller.address().equals(config.owner())) {
            throw ContractError.unauthorized();
        }
        if (!caller.funds().isEmpty()) {
            throw new ContractError("An adapter takes no funds, as it could never give them back");
        }
        if (message instanceof AdapterExecute.MarkAsVerified proof) {
            return markAsVerified(env, config, proof);
        }
        if (message instanceof AdapterExecute.AddVerification verification) {
            return issue(Response.action("add_verification"), env, config, verification);
        }
        ByteString id = ((AdapterExecute.Revoke) message).verificationId();
        return Response.action("revoke")
                .with("verification_id", Bytes.base64(id))
                .sending(List.of(CosmosMsg.of(CallRevokeVerification.newBuilder()
                        .setIssuer(env.self().toString())
                        .setVerificationId(id)
                        .build())));
    }

    @Override
    protected Object onQuery(Env env, AdapterQuery query) {
        AdapterConfig config = CONFIG.load(env);
        return query instanceof AdapterQuery.RecoverSigner recover
                ? signerOf(env, config, recover.signature())
                : config;
    }

    /** The module emits nothing for a new verification, so the adapter reports its id. */
    @Override
    public Response reply(Env env, Reply reply) {
        Any answer = ((Reply.Succeeded) reply.result()).responses().get(0);
        ByteString id = Protobuf.parse(CallAddVerificationResponse.parser(), answer.getValue())
                .getVerificationId();
        return Response.EMPTY.with("verification_id", Bytes.base64(id));
    }

    private static Response markAsVerified(Env env, AdapterConfig config, AdapterExecute.MarkAsVerified proof) {
        Address user = signerOf(env, config, proof.signature());
        if (proof.expectedUser() != null && !proof.expectedUser().equals(user)) {
            throw new ContractError("The signature is not that of " + proof.expectedUser() + " for this adapter");
        }
        return issue(
                Response.action("mark_as_verified")
                        .emitting(Event.of("UserVerified").with("user", user)),
                env,
                config,
                new AdapterExecute.AddVerification(
                        user,
                        VerificationKind.HUMANITY.number(),
                        0,
                        proof.proofData(),
                        config.schema(),
                        proof.nullifierHash(),
                        1));
    }

    private static Address signerOf(Env env, AdapterConfig config, ByteString signature) {
        env.gas().consume(GasMeter.PER_SIGNATURE_CHECK, "signature recovery");
        return config.proofRequest(env.self()).signerOf(signature);
    }

    /** The casts keep the low 32 bits, which is what a uint32 holds. */
    private static Response issue(
            Response response, Env env, AdapterConfig config, AdapterExecute.AddVerification verification) {
        CallAddVerification call = CallAddVerification.newBuilder()
                .setIssuer(env.self().toString())
                .setUser(env.valid(verification.user()).toString())
                .setOriginChain(config.originChain())
                .setVerificationType(verification.verificationType())
                .setIssuanceTimestamp((int) env.block().time().getEpochSecond())
                .setExpirationTimestamp((int) verification.expirationTimestamp())
                .setProofData(verification.proofData())
                .setSchema(verification.schema())
                .setIssuerVerificationId(verification.issuerVerificationId())
                .setVersion((int) verification.version())
                .build();
        return response.with("user", verification.user()).sending(SubMessage.onSuccess(0, CosmosMsg.of(call)));
    }
}
