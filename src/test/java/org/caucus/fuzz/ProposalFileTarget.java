package org.caucus.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.protocol.Literals;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.proto.KnownMessages;
import org.caucus.protocol.proto.TypedJson;
import org.caucus.testing.TestHome;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.offline.ProposalFiles;

/** A proposal file, ours or another program's, opened by itself and as a draft for an account in the sandbox. */
final class ProposalFileTarget implements Target {

    private static final ByteString PROPOSED = Fixtures.read("wallet/offline/proposal-v1.json");

    private final TestHome home;
    private final Account account;
    private final ProposalFile genuine = (ProposalFile) CaucusFile.parse("the seed", PROPOSED.toByteArray());

    ProposalFileTarget(Path folder) {
        home = new TestHome(folder);
        account = home.account("Treasury", TestHome.votesNeeded(1), home.fundedKey("chair"));
    }

    /** Gives the file if it is taken, having checked that it reads back as it was written. */
    static Optional<CaucusFile> parse(ByteString document) {
        Optional<CaucusFile> file = Expected.REFUSAL.attempt(() -> CaucusFile.parse("it", document.toByteArray()));
        file.flatMap(read -> Expected.REFUSAL.attempt(() -> read.json("it"))).ifPresent(text -> {
            CaucusFile again = CaucusFile.parse("its copy", Bytes.utf8(text).toByteArray());
            assertThat(again.json("its copy")).isEqualTo(text);
        });
        return file;
    }

    @Override
    public List<ByteString> seeds() {
        Address validator = home.session().stakes().validators().get(0).operator();
        Specimens specimens = new Specimens(account.wallet(), account.vote(), validator, "ucau");
        String payment = specimens.json(CosmosMsg.class).get(0).toStringUtf8();
        Stream<ByteString> forms = Stream.of(
                PROPOSED,
                Literals.json("{'propose':{'title':'Pay','description':'','msgs':[%s],'latest':null}}", payment),
                Literals.json("{'propose':{'msg':{'propose':{'title':'Pay','msgs':[%s]}}}}", payment),
                Literals.json("{'body':{'memo':'Pay','messages':[%s]}}", payment),
                Literals.json(
                        "{'title':'Pay','summary':'Why','deposit':'5ucau','metadata':'','messages':[{'@type':"
                                + "'/cosmos.bank.v1beta1.MsgSend','from_address':'%s','to_address':'%s'}]}",
                        DerivedAddresses.module("caucus", "gov"), account.wallet()));
        Stream<ByteString> typed = KnownMessages.types().stream()
                .map(type -> Json.write(TypedJson.write(Anys.pack(specimens.protobuf(type)))));
        return Stream.of(forms, typed, specimens.json(CosmosMsg.class).stream())
                .flatMap(documents -> documents)
                .toList();
    }

    @Override
    public boolean check(ByteString document) {
        if (!(parse(document).orElse(null) instanceof ProposalFile file) || !Expected.REFUSAL.passes(file::verify)) {
            return false;
        }
        if (file.place().isPresent()) {
            assertThat(Json.canonical(List.of(file.title(), file.text(), file.messages())))
                    .as("what matches the fingerprint")
                    .isEqualTo(Json.canonical(List.of(genuine.title(), genuine.text(), genuine.messages())));
        }
        ProposalFiles files = home.session().proposalFiles();
        Expected.EXPLAINED.attempt(() -> files.open(file, Optional.empty()));
        return Expected.EXPLAINED.passes(() -> files.open(file, Optional.of(account)));
    }

    @Override
    public void close() {
        home.close();
    }
}
