package org.caucus.wallet.decode;

import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.wallet.network.ContractKind;
import org.jspecify.annotations.Nullable;

/** What must be known of a chain to put messages into words. */
public interface Lookup {

    /**
     * A contract of a kind that Caucus knows.
     *
     * @param token how a cw20 writes its amounts
     * @param wallet the Wallet to which a Nomos Vote hands its proposals
     */
    record Contract(
            Address address,
            ContractKind kind,
            @OmittedIfNull @Nullable Token token,
            @OmittedIfNull @Nullable Address wallet) {}

    Optional<Contract> contract(Address address);

    Optional<CitedProposal> proposal(Address vote, Uint64 id);

    /** In hexadecimal. */
    Optional<String> checksum(Uint64 codeId);

    /** What a validator calls itself. */
    Optional<String> moniker(String operator);

    Optional<String> govTitle(Uint64 proposalId);

    /** Whether the answers are a file's, which may lie. */
    boolean isHearsay();
}
