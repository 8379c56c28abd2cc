package org.caucus.wallet.code;

import static java.util.stream.Collectors.joining;

import com.google.protobuf.ByteString;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.wasm.MsgStoreCode;
import org.caucus.keys.disk.TextFile;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.WasmBinary;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.StockContract;
import org.caucus.wallet.network.WasmCheck;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.profile.Networks;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Transactions;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.SafeText;
import org.jspecify.annotations.Nullable;

/** Uploads and lists a network's codes. */
public final class Codes {

    /**
     * A code on the chain.
     *
     * @param role the name under which the network's profile has it, if it does
     */
    public record Code(@Nullable String role, Uint64 codeId, String checksum) {

        public Fact fact() {
            return new Fact("Code of " + role, codeId + ", with the checksum " + checksum);
        }
    }

    private final Network network;
    private final Networks networks;
    private final Node node;
    private final Transactions transactions;
    private final WasmCheck checker;

    public Codes(Network network, Networks networks, Node node, Transactions transactions, WasmCheck checker) {
        this.network = network;
        this.networks = networks;
        this.node = node;
        this.transactions = transactions;
        this.checker = checker;
    }

    /** The profile's codes, each with the checksum that the chain has for it. */
    public List<Code> list() {
        return new TreeMap<>(network.codeIds())
                .entrySet().stream()
                        .map(code ->
                                new Code(code.getKey(), code.getValue(), Bytes.hex(node.checksum(code.getValue()))))
                        .toList();
    }

    /** Reads a file, plain or gzipped, and refuses it for whatever a chain would refuse it for. */
    public CheckedCode check(Path file) {
        return Refusal.about(file.toString(), () -> check(WasmBinary.of(ByteString.copyFrom(TextFile.bytes(file)))));
    }

    /** What a real chain offers a contract cannot be asked, so there it is left to the upload's simulation. */
    public CheckedCode check(WasmBinary binary) {
        WasmCheck.Report report = checker.check(binary);
        List<String> faults = new ArrayList<>(report.faults());
        if (network.isSandbox() && !report.lacking().isEmpty()) {
            faults.add("It needs a chain that offers " + CheckedCode.listed(report.lacking())
                    + ", and the sandbox does not.");
        }
        if (!faults.isEmpty()) {
            throw new BadValueException("This code cannot be uploaded."
                    + faults.stream().map(fault -> "\n" + SafeText.line(fault)).collect(joining()));
        }
        return new CheckedCode(binary, binary.gzipped(), report);
    }

    /** The message by which the sender uploads the code. */
    public static CosmosMsg upload(ByteString gzipped, Address sender) {
        MsgStoreCode upload = MsgStoreCode.newBuilder()
                .setSender(sender.toString())
                .setWasmByteCode(gzipped)
                .build();
        return CosmosMsg.of(upload);
    }

    /** Checks the file, and uploads it. */
    public PreparedTx<Code> store(Path file, Optional<StockContract> wanted, Identity uploader) {
        CheckedCode code = check(file);
        wanted.filter(contract -> !isBuildOf(contract, code.binary())).ifPresent(contract -> {
            throw new Refusal(file + " is not a build of " + contract.crate() + ".");
        });
        return store(code, wanted, uploader);
    }

    /**
     * Uploads a code.
     *
     * @param wanted what new accounts are to use it as; by default, what it says it is, if they have no such code yet
     */
    public PreparedTx<Code> store(CheckedCode code, Optional<StockContract> wanted, Identity uploader) {
        if (network.isSandbox() && wanted.isPresent()) {
            throw new Refusal(
                    "The sandbox makes its accounts from its built-in contracts, so an upload cannot take their place.");
        }
        WasmBinary binary = code.binary();
        Optional<StockContract> role = wanted.or(() -> Stream.of(StockContract.values())
                .filter(contract ->
                        isBuildOf(contract, binary) && network.codeOf(contract).isEmpty())
                .findFirst());

        List<Note> notes = new ArrayList<>(
                List.of(Note.info("Compare the checksum with the one that the contract's authors published.")));
        role.ifPresent(contract -> {
            String use =
                    "New accounts on " + network.name() + " will use it as their " + contract.role() + " contract.";
            notes.add(
                    wanted.isPresent()
                            ? Note.info(use)
                            : Note.warning(use + " That is only because it calls itself " + contract.crate() + "."));
        });
        CosmosMsg message = upload(code.gzipped(), uploader.address());
        return transactions.prepare(new Intent<>(
                "Upload a contract", uploader, List.of(message), notes, result -> stored(result, binary, role)));
    }

    private Code stored(TxResult result, WasmBinary binary, Optional<StockContract> role) {
        Uint64 id = result.events().stream()
                .filter(event -> event.type().equals("store_code"))
                .flatMap(event -> event.value("code_id").stream())
                .map(Uint64::parse)
                .findFirst()
                .orElseThrow(() -> new Refusal("The chain did not report the code's id."));
        role.ifPresent(contract -> networks.change(network.name(), profile -> profile.withCode(contract, id)));
        return new Code(role.map(StockContract::role).orElse(null), id, Bytes.hex(binary.checksum()));
    }

    /** A guard against picking the wrong file, and no more: any binary can carry any name. */
    private static boolean isBuildOf(StockContract contract, WasmBinary binary) {
        return binary.bytes().toString(StandardCharsets.ISO_8859_1).contains("crates.io:" + contract.crate());
    }
}
