package org.caucus.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.TxHash;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Json;
import org.caucus.wallet.Session;
import org.caucus.wallet.code.CheckedCode;
import org.caucus.wallet.code.Codes;
import org.caucus.wallet.code.ContractTerms;
import org.caucus.wallet.code.Contracts;
import org.caucus.wallet.code.Instance;
import org.caucus.wallet.code.NewContract;
import org.caucus.wallet.code.StoredCode;
import org.caucus.wallet.code.StoredValue;
import org.caucus.wallet.network.StockContract;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.schema.Addressee;
import org.caucus.wallet.schema.ContractSchema;
import org.caucus.wallet.schema.EntryPoint;
import org.caucus.wallet.signing.Receipt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code contract …}. Those that sign do so as a key; an account uses {@code propose}. */
@Command(name = "contract", description = "Check, upload, list, instantiate, call and migrate any contract.")
record ContractCommands(Invocation invocation) {

    private static final String FUNDS = "Amounts with their tokens, joined by +, to send with it.";
    private static final String PAGE = "Go on from where an earlier list ended.";

    private record Checked(
            String checksum, int bytes, List<String> entryPoints, List<String> capabilities, List<Note> notes) {}

    private record Stored(
            TxHash txHash,
            long height,
            Coin fee,
            Uint64 codeId,
            String checksum,
            @Nullable String role) {}

    private record Created(TxHash txHash, long height, Coin fee, Address address) {}

    private record Called(TxHash txHash, long height, Coin fee, List<Event> events) {}

    private record Raw(
            String key, @Nullable String hex, @Nullable JsonNode json) {}

    /** Having no admin is for good, so it must be asked for. */
    static final class Admin {
        @Option(names = "--admin", paramLabel = "ADDRESS", description = "Who can replace its code.")
        @Nullable
        String address;

        @Option(names = "--no-admin", description = "Nobody can ever replace its code.")
        boolean none;
    }

    @Command(description = "Check a wasm file as a chain does on upload, and send nothing.")
    void check(@Parameters(paramLabel = "FILE") Path file) {
        CheckedCode code = invocation.session().codes().check(file);
        invocation
                .print()
                .result(
                        new Checked(
                                code.checksum(),
                                code.binary().bytes().size(),
                                code.report().entryPoints(),
                                code.report().capabilities(),
                                code.warnings()),
                        () -> {
                            invocation.print().say(file + " passes the check.");
                            invocation.print().facts("  ", code.facts());
                            invocation.print().notes("", code.warnings());
                        });
    }

    @Command(
            description =
                    "Upload a wasm file, plain or gzipped. A stock contract that the network lacks is noted for new accounts.")
    void store(
            @Parameters(paramLabel = "FILE") Path file,
            @Option(
                            names = "--as",
                            paramLabel = "NAME",
                            description =
                                    "Have new accounts use it as their wallet, membership, vote or ica_controller.")
                    @Nullable
                    String role,
            @Mixin Signing signing) {
        Session session = invocation.session();
        Optional<StockContract> wanted =
                Optional.ofNullable(role).map(name -> Refusal.about("--as", () -> StockContract.named(name)));
        signing.carryOut(invocation, session.codes().store(file, wanted, signing.signer(session)), this::report);
    }

    @Command(description = "List the codes, or the contracts of one code, the newest first.")
    void list(
            @Parameters(paramLabel = "CODE", arity = "0..1") @Nullable String code,
            @Option(names = "--page", paramLabel = "KEY", defaultValue = "", description = PAGE) String page) {
        ByteString key = Refusal.about("--page", () -> Bytes.fromHex(page));
        ContractPrinter print = new ContractPrinter(invocation);
        if (code == null) {
            print.codes(contracts().codes(key));
        } else {
            StoredCode stored = contracts().code(codeId(code));
            print.instances(stored, contracts().instances(stored.codeId(), key));
        }
    }

    @Command(description = "Show a contract's code, label, admin and cw2 name.")
    void show(@Parameters(paramLabel = "CONTRACT") String contract) {
        Instance instance = contracts().instance(address(contract));
        new ContractPrinter(invocation).instance(instance, contracts().code(instance.codeId()));
    }

    @Command(description = "Make a contract from a stored code.")
    void instantiate(
            @Parameters(index = "0", paramLabel = "CODE") String code,
            @Parameters(index = "1", paramLabel = "MESSAGE", arity = "0..1") @Nullable String typed,
            @Option(names = "--label", required = true, paramLabel = "TEXT", description = "Its public name.")
                    String label,
            @ArgGroup(multiplicity = "1") Admin admin,
            @Option(names = "--funds", paramLabel = "AMOUNTS", defaultValue = "", description = FUNDS) String funds,
            @Option(
                            names = "--salt",
                            paramLabel = "HEX",
                            defaultValue = "",
                            description = "Makes its address known beforehand.")
                    String salt,
            @Mixin MessageOptions message,
            @Mixin Signing signing) {
        Session session = invocation.session();
        Uint64 codeId = codeId(code);
        NewContract contract = new NewContract(
                codeId,
                Refusal.about("--label", () -> ContractTerms.label(label)),
                message.read(invocation, typed, new Addressee.Code(codeId), EntryPoint.INSTANTIATE),
                Optional.ofNullable(admin.address).map(name -> invocation.address("--admin", name)),
                funds(funds),
                Refusal.about("--salt", () -> ContractTerms.salt(salt)));
        signing.carryOut(
                invocation,
                session.contractCalls().instantiate(contract, signing.signer(session)),
                receipt -> invocation
                        .print()
                        .result(
                                new Created(receipt.hash(), receipt.height(), receipt.fee(), receipt.outcome()),
                                "The contract is at " + receipt.outcome() + "."));
    }

    @Command(description = "Call a contract.")
    void execute(
            @Parameters(index = "0", paramLabel = "CONTRACT") String contract,
            @Parameters(index = "1", paramLabel = "MESSAGE", arity = "0..1") @Nullable String typed,
            @Option(names = "--funds", paramLabel = "AMOUNTS", defaultValue = "", description = FUNDS) String funds,
            @Mixin MessageOptions message,
            @Mixin Signing signing) {
        Session session = invocation.session();
        Address address = address(contract);
        JsonNode json = message.read(invocation, typed, new Addressee.Contract(address), EntryPoint.EXECUTE);
        signing.carryOut(
                invocation,
                session.contractCalls().execute(address, json, funds(funds), signing.signer(session)),
                this::reportCall);
    }

    @Command(description = "Replace a contract's code, as its admin.")
    void migrate(
            @Parameters(index = "0", paramLabel = "CONTRACT") String contract,
            @Parameters(index = "1", paramLabel = "CODE") String code,
            @Parameters(index = "2", paramLabel = "MESSAGE", arity = "0..1", description = "{} unless given.") @Nullable
                    String typed,
            @Mixin MessageOptions message,
            @Mixin Signing signing) {
        Session session = invocation.session();
        Address address = address(contract);
        Uint64 codeId = codeId(code);
        JsonNode json = message.read(
                invocation,
                typed == null && message.file == null ? "{}" : typed,
                new Addressee.Code(codeId),
                EntryPoint.MIGRATE);
        signing.carryOut(
                invocation,
                session.contractCalls().migrate(address, codeId, json, signing.signer(session)),
                this::reportCall);
    }

    @Command(description = "Ask a contract, or read its storage.")
    void query(
            @Parameters(index = "0", paramLabel = "CONTRACT") String contract,
            @Parameters(index = "1", paramLabel = "MESSAGE", arity = "0..1") @Nullable String typed,
            @Option(
                            names = "--raw",
                            paramLabel = "KEY",
                            description = "Read what is stored under TEXT, 0xHEX or MAP/KEY.")
                    @Nullable
                    String raw,
            @Mixin MessageOptions message) {
        if (raw == null) {
            Address address = address(contract);
            JsonNode answer = contracts()
                    .query(address, message.read(invocation, typed, new Addressee.Contract(address), EntryPoint.QUERY));
            invocation.print().result(answer, Json.pretty(answer));
        } else if (typed != null || message.file != null || message.schema != null) {
            throw message.misuse("--raw goes with neither a message nor --schema.");
        } else {
            ByteString key = Refusal.about("--raw", () -> StoredValue.key(raw));
            Optional<StoredValue> value = contracts().raw(address(contract), key);
            invocation
                    .print()
                    .result(
                            new Raw(
                                    Bytes.hex(key),
                                    value.map(StoredValue::bytes)
                                            .map(Bytes::hex)
                                            .orElse(null),
                                    value.flatMap(StoredValue::json).orElse(null)),
                            value.map(StoredValue::text).orElse("Nothing is stored under this key."));
        }
    }

    @Command(description = "Remember a code's JSON schema, or show the one that is remembered.")
    void schema(
            @Parameters(
                            index = "0",
                            paramLabel = "CODE",
                            description = "A code id, or a contract for the code that it runs.")
                    String code,
            @Parameters(index = "1..*", paramLabel = "FILE", arity = "0..*") @Nullable List<Path> files,
            @Option(names = "--forget", description = "Drop what is remembered.") boolean forget) {
        Addressee addressee =
                Refusal.about("CODE", () -> ContractTerms.addressee(code, typed -> invocation.address("CODE", typed)));
        List<ContractSchema> given = Stream.ofNullable(files)
                .flatMap(List::stream)
                .map(ContractSchema::read)
                .toList();
        if (forget) {
            contracts().forgetSchema(addressee);
        }
        given.forEach(schema -> contracts().remember(addressee, schema));
        new ContractPrinter(invocation).schema(contracts().schemaOf(addressee));
    }

    private void report(Receipt<Codes.Code> receipt) {
        Codes.Code code = receipt.outcome();
        invocation
                .print()
                .result(
                        new Stored(
                                receipt.hash(),
                                receipt.height(),
                                receipt.fee(),
                                code.codeId(),
                                code.checksum(),
                                code.role()),
                        "Stored as code " + code.codeId() + ", with the checksum " + code.checksum() + ".");
    }

    private void reportCall(Receipt<List<Event>> receipt) {
        invocation
                .print()
                .result(
                        new Called(receipt.hash(), receipt.height(), receipt.fee(), receipt.outcome()),
                        () -> new ContractPrinter(invocation).events(receipt.outcome()));
    }

    private Contracts contracts() {
        return invocation.session().contracts();
    }

    private Address address(String contract) {
        return invocation.address("CONTRACT", contract);
    }

    private static Uint64 codeId(String typed) {
        return Refusal.about("CODE", () -> ContractTerms.codeId(typed));
    }

    private Coins funds(String typed) {
        return Refusal.about(
                "--funds",
                () -> ContractTerms.funds(typed, invocation.session().network().amounts()));
    }
}
