package org.caucus.realnode;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;

/** A DAO DAO DAO with a cw4 group, made from the real binaries. Its JSON is written with single quotes. */
public final class RealDao {

    private final Deployer chain;
    private final ObjectNode module = json("""
            {'threshold': {'absolute_percentage': {'percentage': {'majority': {}}}}, 'max_voting_period': {'time': 604800},
             'only_members_execute': true, 'allow_revoting': false, 'close_proposal_on_execution_failure': true,
             'pre_propose_info': {'anyone_may_propose': {}}}""");
    private final List<String> members;
    private final List<String> otherModules = new ArrayList<>();
    private String admin = "null";
    private Optional<String> stakers = Optional.empty();

    /** A majority of these members, who have a vote each, decides within a week. Anyone may propose. */
    public RealDao(Deployer chain, Object... members) {
        this.chain = chain;
        this.members =
                Stream.of(members).map("{'addr': '%s', 'weight': 1}"::formatted).toList();
    }

    /** Replaces some of the proposal module's settings. */
    public RealDao with(String fields) {
        module.setAll(json("{" + fields + "}"));
        return this;
    }

    /** Only members may then propose, through a pre-propose contract. */
    public RealDao withDeposit(String denom, long amount, String refundPolicy) {
        String terms = """
                {'deposit_info': {'denom': {'token': {'denom': %s}}, 'amount': '%d', 'refund_policy': '%s'},
                 'submission_policy': {'specific': {'dao_members': true, 'allowlist': [], 'denylist': []}}, 'extension': {}}""".formatted(denom, amount, refundPolicy);
        return with("'pre_propose_info': {'module_may_propose': {'info': %s}}"
                .formatted(part(Build.DAO_PRE_PROPOSE, terms)));
    }

    /** In place of the members, those who stake the collection's NFTs vote, once so many are staked. */
    public RealDao ofStakers(Address collection, int activeFrom) {
        stakers = Optional.of(part(
                Build.DAO_VOTING_CW721,
                "{'nft_contract': {'existing': {'address': '%s'}}, 'active_threshold': {'absolute_count': {'count': '%d'}}}"
                        .formatted(collection, activeFrom)));
        return this;
    }

    /** The same with a collection of x/onft, from which unstaking takes a day. */
    RealDao ofStakers(String collection, int activeFrom) {
        stakers = Optional.of(part(
                Build.DAO_VOTING_ONFT,
                "{'onft_collection': {'existing': {'id': '%s'}}, 'unstaking_duration': {'time': 86400}, 'active_threshold': {'absolute_count': {'count': '%d'}}}"
                        .formatted(collection, activeFrom)));
        return this;
    }

    RealDao withAdmin(Address address) {
        admin = "'" + address + "'";
        return this;
    }

    /** Adds a proposal module with the settings so far. */
    RealDao withSecondModule() {
        otherModules.add(part(Build.DAO_PROPOSALS, module.toString()));
        return this;
    }

    /** Gives its core. */
    public Address create() {
        return create(part(Build.DAO_PROPOSALS, module.toString()));
    }

    /** Its only proposal module is a contract of another kind. */
    Address createWithoutSingleChoice() {
        return create(part(Build.GROUP_1, "{'members': []}"));
    }

    private Address create(String proposals) {
        String voting = stakers.orElseGet(() -> part(
                Build.DAO_VOTING_CW4,
                "{'group_contract': {'new': {'cw4_group_code_id': %s, 'initial_members': %s}}}"
                        .formatted(chain.code(Build.GROUP_1), members)));
        return chain.instantiate(Build.DAO_CORE, """
                {'admin': %s, 'name': 'Guild', 'description': '', 'automatically_add_cw20s': true, 'automatically_add_cw721s': true,
                 'voting_module_instantiate_info': %s, 'proposal_modules_instantiate_info': %s}""".formatted(
                admin,
                voting,
                Stream.concat(Stream.of(proposals), otherModules.stream()).toList()));
    }

    private String part(Build build, String message) {
        return "{'code_id': %s, 'msg': '%s', 'admin': {'core_module': {}}, 'funds': [], 'label': '%s'}"
                .formatted(chain.code(build), Bytes.base64(Bytes.utf8(RealChain.quoted(message))), build);
    }

    private static ObjectNode json(String text) {
        return (ObjectNode) Program.json(RealChain.quoted(text));
    }
}
