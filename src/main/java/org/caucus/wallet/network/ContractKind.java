package org.caucus.wallet.network;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.protocol.compliance.AdapterConfig;

/** The contracts whose messages Caucus knows, by the names in their cw2 records. */
public enum ContractKind {
    WALLET("wallet", "cw1-whitelist"),
    MEMBERSHIP("membership", "cw4-group"),
    VOTE("vote", "cw3-flex-multisig", "cw3-fixed-multisig"),
    CONTROLLER("ica_controller", "cw-ica-controller"),
    FACTORY("factory"),
    CW20("cw20", "cw20-base"),
    CW721("cw721-base"),
    DAO_CORE("dao-dao-core", "dao-core"),
    DAO_PROPOSALS("dao-proposal-single"),
    DAO_PRE_PROPOSE("dao-pre-propose-single"),
    /** Other parts of a DAO DAO DAO. Their messages are not read, but may change who controls it. */
    DAO_PART(
            "dao-voting-cw4",
            "dao-voting-cw20-staked",
            "dao-voting-cw721-staked",
            "dao-voting-token-staked",
            "cw20-stake",
            "cw-tokenfactory-issuer",
            "dao-proposal-condorcet",
            "dao-pre-propose-approver",
            "dao-proposal-multiple",
            "dao-pre-propose-multiple",
            "dao-pre-propose-approval-single"),
    STAKING("onft_staking", "dao-voting-onft-staked"),
    /** A group whose members are the stakers of a staking contract. */
    STAKERS("onft_stakers"),
    TBA_REGISTRY("tba_registry", "cw83-token-account-registry", "cw83-tba-registry"),
    TBA_ACCOUNT("tba_account", "cw82-token-account"),
    KEY_ACCOUNT("cw82_key_account", "cw82-key-account"),
    /** An issuer of the compliance module. */
    ADAPTER(AdapterConfig.CODE_NAME),
    VERIFIER("sdjwt_verifier", "avida-sdjwt-verifier", "sdjwt-verifier"),
    NOTARY_ALLOWLIST("notary_allowlist");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> names;

    ContractKind(String... names) {
        this.names = List.of(names);
    }

    /** Nothing if the address has no contract, or one of another kind. */
    public static Optional<ContractKind> of(Node node, Address contract) {
        return node.version(contract)
                .flatMap(version -> Arrays.stream(values())
                        .filter(kind -> kind.names.contains(version.kind()))
                        .findFirst());
    }

    public boolean isAt(Node node, Address contract) {
        return of(node, contract).equals(Optional.of(this));
    }

    /** Its first name, under which a network's code ids have it. */
    public String role() {
        return names.get(0);
    }
}
