package org.caucus.wallet.compliance;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.compliance.IssuerDetails;
import org.caucus.cosmos.proto.compliance.MsgAddOperator;
import org.caucus.cosmos.proto.compliance.MsgCreateIssuer;
import org.caucus.cosmos.proto.compliance.MsgRemoveIssuer;
import org.caucus.cosmos.proto.compliance.MsgRemoveOperator;
import org.caucus.cosmos.proto.compliance.MsgRevokeVerification;
import org.caucus.cosmos.proto.compliance.MsgSetVerificationStatus;
import org.caucus.cosmos.proto.compliance.MsgUpdateIssuerDetails;
import org.caucus.cosmos.proto.wasm.QueryCodesRequest;
import org.caucus.cosmos.proto.wasm.QueryCodesResponse;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.compliance.AdapterConfig;
import org.caucus.protocol.compliance.AdapterExecute;
import org.caucus.protocol.compliance.AdapterInstantiate;
import org.caucus.protocol.compliance.ProofRequest;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.identity.Issuer;
import org.caucus.wallet.identity.Register;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;

/**
 * Turns a filing into the sender's messages. Who may send them is left to the chain and so to the review's trial, since an
 * earlier message of the same proposal may change that.
 */
public record Clerk(Filing filing, Address sender, Node node, Blank.Setting setting) {

    private static final String SIGNED_SCHEMA = "Eip712V1";

    public List<CosmosMsg> messages() {
        String signer = sender.toString();
        return switch (filing.errand()) {
            case SET_UP_ISSUER -> setUp();
            case ISSUE_VERIFICATION -> List.of(issuance());
            case SUBMIT_PROOF -> List.of(proof());
            case REVOKE_VERIFICATION -> List.of(revocation());
            case VERIFY_ISSUER -> List.of(status(read(Blanks.ISSUER), true));
            case UNVERIFY_ISSUER -> List.of(status(read(Blanks.ISSUER), false));
            case CREATE_ISSUER -> List.of(creation(read(Blanks.NEW_ISSUER)));
            case UPDATE_ISSUER -> List.of(update());
            case REMOVE_ISSUER ->
                List.of(CosmosMsg.of(MsgRemoveIssuer.newBuilder()
                        .setSigner(signer)
                        .setIssuer(read(Blanks.ISSUER).toString())
                        .build()));
            case ADD_OPERATOR ->
                List.of(CosmosMsg.of(MsgAddOperator.newBuilder()
                        .setSigner(signer)
                        .setOperator(read(Blanks.OPERATOR).toString())
                        .build()));
            case REMOVE_OPERATOR ->
                List.of(CosmosMsg.of(MsgRemoveOperator.newBuilder()
                        .setSigner(signer)
                        .setOperator(read(Blanks.OPERATOR).toString())
                        .build()));
        };
    }

    static AdapterConfig requireAdapter(Register register, Address issuer) {
        return register.adapter(issuer)
                .orElseThrow(() -> new Refusal(issuer
                        + " is not an adapter, so Caucus cannot have it issue anything. Set up an issuer to get one."));
    }

    /** The adapter gets an address that is known beforehand, so that one transaction can also register it. It has no admin. */
    private List<CosmosMsg> setUp() {
        String name = read(Blanks.NAME);
        Uint64 code = adapterCode();
        Function<ByteString, Address> placed =
                salt -> DerivedAddresses.predictableContract(Bytes.fromHex(AdapterConfig.CHECKSUM), sender, salt);
        ByteString salt = Stream.iterate(Bytes.sha256(Bytes.utf8(name)), Bytes::sha256)
                .filter(each -> isFree(placed.apply(each)))
                .findFirst()
                .orElseThrow();
        Address adapter = placed.apply(salt);
        AdapterInstantiate terms = new AdapterInstantiate(
                sender,
                name,
                null,
                name + " Verification",
                null,
                setting.network().chainId(),
                SIGNED_SCHEMA);
        List<CosmosMsg> messages = new ArrayList<>();
        messages.add(
                new CosmosMsg.Wasm.Instantiate2(null, code, "Issuer's adapter", Json.write(terms), List.of(), salt));
        messages.add(creation(adapter));
        register().operator(sender).ifPresent(operator -> messages.add(status(adapter, true)));
        return messages;
    }

    private boolean isFree(Address address) {
        return node.version(address).isEmpty() && register().issuer(address).isEmpty();
    }

    /** A served sandbox has the code too, though its profile may not name it. */
    private Uint64 adapterCode() {
        return Optional.ofNullable(setting.network().codeIds().get(AdapterConfig.CODE_NAME))
                .filter(register()::isAdapterCode)
                .or(() -> node
                        .pages(
                                page -> Question.of(
                                        Endpoints.CODES,
                                        QueryCodesRequest.newBuilder()
                                                .setPagination(page)
                                                .build()),
                                QueryCodesResponse::getPagination)
                        .stream()
                        .flatMap(page -> page.getCodeInfosList().stream())
                        .filter(code -> Bytes.hex(code.getDataHash()).equals(AdapterConfig.CHECKSUM))
                        .map(code -> new Uint64(code.getCodeId()))
                        .findFirst())
                .orElseThrow(
                        () -> new Refusal(
                                setting.network().name()
                                        + " lacks the adapter's code, which only the sandbox has. Register a contract of your own as an issuer."));
    }

    private CosmosMsg creation(Address issuer) {
        return CosmosMsg.of(MsgCreateIssuer.newBuilder()
                .setSigner(sender.toString())
                .setIssuer(issuer.toString())
                .setDetails(details())
                .build());
    }

    /** The message replaces the creator too, so an operator's edit would otherwise take the issuer from it. */
    private CosmosMsg update() {
        Address address = read(Blanks.ISSUER);
        Issuer today = register().issuer(address).orElseThrow(() -> new Refusal(address + " is not an issuer."));
        return CosmosMsg.of(MsgUpdateIssuerDetails.newBuilder()
                .setSigner(sender.toString())
                .setIssuer(address.toString())
                .setDetails(details().setCreator(today.creator()))
                .build());
    }

    private IssuerDetails.Builder details() {
        return IssuerDetails.newBuilder()
                .setName(read(Blanks.NAME))
                .setDescription(read(Blanks.ABOUT))
                .setUrl(read(Blanks.URL))
                .setLogo(read(Blanks.LOGO))
                .setLegalEntity(read(Blanks.LEGAL_ENTITY));
    }

    private CosmosMsg status(Address issuer, boolean verified) {
        return CosmosMsg.of(MsgSetVerificationStatus.newBuilder()
                .setSigner(sender.toString())
                .setIssuerAddress(issuer.toString())
                .setIsVerified(verified)
                .build());
    }

    private CosmosMsg issuance() {
        Address issuer = read(Blanks.ISSUER);
        AdapterExecute order = new AdapterExecute.AddVerification(
                read(Blanks.USER),
                read(Blanks.TYPE).number(),
                read(Blanks.EXPIRES),
                read(Blanks.EVIDENCE),
                read(Blanks.SCHEMA),
                read(Blanks.REFERENCE),
                1);
        ownAdapter(issuer);
        return CosmosMsg.execute(issuer, order);
    }

    private CosmosMsg proof() {
        Address issuer = read(Blanks.ISSUER);
        Address user = read(Blanks.USER);
        ByteString signature = read(Blanks.SIGNATURE);
        ProofRequest request = ownAdapter(issuer).proofRequest(issuer);
        if (!Refusal.about(Blanks.SIGNATURE.name(), () -> request.signerOf(signature))
                .equals(user)) {
            throw new Refusal(
                    "This is not the signature of " + user
                            + " for this issuer. It is another key's or for another issuer, or that is not the key's Ethereum-style address.");
        }
        return CosmosMsg.execute(
                issuer,
                new AdapterExecute.MarkAsVerified(signature, read(Blanks.EVIDENCE), read(Blanks.REFERENCE), user));
    }

    /** An adapter's owner never changes, so this refusal is safe beforehand. */
    private AdapterConfig ownAdapter(Address issuer) {
        AdapterConfig config = requireAdapter(register(), issuer);
        if (!config.owner().equals(sender)) {
            throw new Refusal("Only the issuer's owner can issue through it, and that is "
                    + setting.labels().full(config.owner()) + ".");
        }
        return config;
    }

    /** The module's own message, unless the sender's only standing is to own the adapter. */
    private CosmosMsg revocation() {
        ByteString id = read(Blanks.ID);
        Register register = register();
        return register.verification(id)
                .flatMap(verification -> register.issuer(verification.issuer()))
                .filter(issuer -> !issuer.wasCreatedBy(sender)
                        && register.operator(sender).isEmpty())
                .map(Issuer::address)
                .filter(issuer -> register.adapter(issuer)
                        .filter(config -> config.owner().equals(sender))
                        .isPresent())
                .map(adapter -> CosmosMsg.execute(adapter, new AdapterExecute.Revoke(id)))
                .orElseGet(() -> CosmosMsg.of(MsgRevokeVerification.newBuilder()
                        .setSigner(sender.toString())
                        .setVerificationId(id)
                        .build()));
    }

    private Register register() {
        return new Register(node);
    }

    private <T> T read(Blank<T> blank) {
        return Refusal.about(blank.name(), () -> blank.read(filing.text(blank), setting));
    }
}
