package org.caucus.wallet.actions;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.wasm.MsgStoreCode;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.WasmBinary;
import org.caucus.protocol.daodao.DaoProposal;
import org.caucus.protocol.proto.MessageTypes;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.code.Codes;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.Look;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;

/** An upload in the account's name. A draft keeps the code itself, so later changes to its file do not reach it. */
public final class StoreCode extends ActionKind {

    public static final Input<WasmBinary> WASM = new Input<WasmBinary>(
                    "wasm",
                    "Code",
                    "The wasm file in base64; --wasm FILE fills it",
                    Look.Plain.WASM,
                    (text, form) -> WasmBinary.of(Bytes.fromBase64(text.strip())))
            .required("Choose a wasm file.");

    /** The most that CosmWasm lets a contract store under one key, and a proposal is one such record. */
    private static final int RECORD_BYTES = 128 * 1024;

    /** What a proposal with a short text takes besides the code. */
    private static final int OTHER_BYTES = 1024;

    public StoreCode() {
        super("store-code", Kinds.CONTRACTS, "Upload code", WASM);
    }

    public static Map<String, String> texts(ByteString code) {
        return Map.of(WASM.name(), Bytes.base64(code));
    }

    /** The built-in contracts would store more than the real ones can, so a rehearsal is held to the real limit here. */
    public static void requireRoom(ByteString gzipped, Account account) {
        int size = gzipped.size();
        if (size > roomIn(account)) {
            throw new Refusal(String.format(
                    Locale.ROOT,
                    "This code takes %,d bytes gzipped, and a proposal of %s can hold about %,d. Upload it with a key instead:"
                            + " that gives the key no power over its contracts, and members can compare its checksum."
                            + " Then propose to instantiate it, or to migrate to it.",
                    size,
                    account.name(),
                    roomIn(account)));
        }
    }

    /** Base64 makes four bytes of three, and does so again where a stock multisig wraps the message for its Wallet. */
    private static int roomIn(Account account) {
        int room =
                ((account.kind() == Account.Kind.DAO_DAO ? DaoProposal.MAX_BYTES : RECORD_BYTES) - OTHER_BYTES) / 4 * 3;
        return account.hasOwnWallet() && account.kind() != Account.Kind.NOMOS ? room / 4 * 3 : room;
    }

    @Override
    public Where where() {
        return Where.OWN_CHAIN;
    }

    @Override
    public Optional<String> whyNot(Context context) {
        return context.restrictions().whyNot(Restrictions.Feature.STARGATE_MESSAGES);
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        ByteString gzipped = form.get(WASM).gzipped();
        requireRoom(gzipped, form.context().account().account());
        return List.of(Codes.upload(gzipped, form.context().sender()));
    }

    @Override
    protected List<Note> remarks(Form form) {
        return form.ifValid(WASM).stream()
                .map(binary ->
                        Note.info("Its code id is known only once this has run, so using it takes a second proposal."))
                .toList();
    }

    @Override
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        return messages.get(0) instanceof CosmosMsg.Stargate packed
                ? MessageTypes.open(Anys.of(packed.typeUrl(), packed.value()))
                        .filter(MsgStoreCode.class::isInstance)
                        .map(upload -> texts(((MsgStoreCode) upload).getWasmByteCode()))
                : Optional.empty();
    }
}
