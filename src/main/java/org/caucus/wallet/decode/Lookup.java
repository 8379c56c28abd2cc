package org.caucus.wallet.decode;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.ica.Encoding;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.account.Docket;
import org.caucus.wallet.account.Stakers;
import org.caucus.wallet.identity.Register;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.notary.NotaryReader;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.tba.BoundAccount;
import org.jspecify.annotations.Nullable;

/** What must be known of a chain to put messages into words. */
public interface Lookup {

    /**
     * A contract of a kind that Caucus knows.
     *
     * @param token how a cw20 writes its amounts
     * @param wallet the Wallet or core to which a Nomos Vote or a DAO's module hands its proposals
     * @param remote where a controller leads
     * @param vote the proposal module that listens to a pre-propose contract
     */
    record Contract(
            Address address,
            ContractKind kind,
            @OmittedIfNull @Nullable Token token,
            @OmittedIfNull @Nullable Address wallet,
            @OmittedIfNull @Nullable Remote remote,
            @OmittedIfNull @Nullable Address vote) {

        public Contract(
                Address address,
                ContractKind kind,
                @Nullable Token token,
                @Nullable Address wallet,
                @Nullable Remote remote) {
            this(address, kind, token, wallet, remote, null);
        }

        public Contract(Address address, ContractKind kind, @Nullable Token token, @Nullable Address wallet) {
            this(address, kind, token, wallet, null);
        }
    }

    /**
     * A controller's other end.
     *
     * @param account absent until its first handshake has ended
     */
    record Remote(
            String hostName, String connection, @Nullable Address account, Encoding encoding) {

        static final Remote UNKNOWN = new Remote("the other chain", "", null, Encoding.PROTO3);
    }

    /**
     * How a host's messages are said.
     *
     * @param balances the interchain account's, if the host could be asked
     */
    record Abroad(Vocabulary say, Optional<Coins> balances) {

        /** With amounts in base units, and every contract unknown. */
        static Abroad unreached(Remote remote) {
            String prefix =
                    Optional.ofNullable(remote.account()).map(Address::prefix).orElse("");
            Lookup nothing = new Briefing(List.of(), List.of(), List.of());
            return new Abroad(
                    new Vocabulary(
                            Network.ofFile(remote.hostName(), prefix, List.of(), Map.of()),
                            nothing,
                            new Labels(Map.of())),
                    Optional.empty());
        }
    }

    Optional<Contract> contract(Address address);

    Optional<CitedProposal> proposal(Address vote, Uint64 id);

    /** Nothing unless the controller's host can be asked. */
    Optional<Abroad> abroad(Address controller);

    /** Nothing unless the chain can be asked about that staking contract. */
    default Optional<Stakers> stakers(Address staking) {
        return Optional.empty();
    }

    /** Nothing if the NFT has no account or the chain cannot be asked, and a refusal if its answers cannot be read. */
    default Optional<BoundAccount> boundAccount(Address registry, TokenInfo token) {
        return Optional.empty();
    }

    /** Nothing unless the chain can be asked, and the registry that this contract names lists it. */
    default Optional<BoundAccount> boundAccountAt(Address address) {
        return Optional.empty();
    }

    /** Nothing unless the chain can be asked. */
    default Optional<Register> register() {
        return Optional.empty();
    }

    /** Nothing unless the chain can be asked. */
    default Optional<NotaryReader> notary() {
        return Optional.empty();
    }

    /** Every proposal of a Vote contract, or a refusal: never only some of them. */
    default List<Docket.Item> allProposals(Address vote) {
        throw new Refusal("No chain was asked.");
    }

    /** In hexadecimal. */
    Optional<String> checksum(Uint64 codeId);

    /** What a validator calls itself. */
    Optional<String> moniker(String operator);

    Optional<String> govTitle(Uint64 proposalId);

    /** Whether the answers are a file's, which may lie. */
    boolean isHearsay();
}
