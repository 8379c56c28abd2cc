package org.caucus.wallet.proof;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.daodao.DaoProposal;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.light.StoreProof;
import org.caucus.protocol.vote.DaoTerms;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.wallet.decode.CitedProposal;

/** The ways in which a voting contract keeps a proposal in the chain's store. */
enum ProposalRecord {
    CW3,
    DAO_DAO;

    static final String STORE = "wasm";

    /** Where x/wasm has the contracts' own storage. */
    private static final ByteString CONTRACT_STORAGE = Bytes.fromHex("03");

    ByteString key(CitedProposal proposal) {
        return Bytes.join(
                CONTRACT_STORAGE,
                proposal.vote().bytes(),
                this == CW3 ? StoredProposal.key(proposal.id()) : DaoProposal.key(proposal.id()));
    }

    /** The proposal as one of the records has it. Only a record's key says whose it is, and how to read it. */
    static Optional<CitedProposal> among(List<StoreProof> records, String chainId, CitedProposal proposal) {
        return Stream.of(values())
                .flatMap(kind -> records.stream()
                        .filter(record -> record.key().equals(kind.key(proposal)))
                        .map(record -> kind.read(record.value())))
                .findFirst()
                .map(stored -> CitedProposal.of(
                        chainId, proposal.vote(), proposal.id(), Optional.ofNullable(proposal.startedAt()), stored));
    }

    private StoredProposal read(ByteString value) {
        return this == CW3
                ? Json.LENIENT.read(value, StoredProposal.class)
                : DaoTerms.translate(Json.LENIENT.read(value, DaoProposal.class));
    }
}
