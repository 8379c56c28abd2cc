package org.caucus.engine.differential;

import static java.util.stream.Collectors.joining;
import static org.caucus.engine.Person.OPERATOR;
import static org.caucus.engine.differential.MemoryChain.COIN;
import static org.caucus.engine.differential.MemoryChain.OTHER_COIN;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.json.Json;

/** A Wallet, a group and a Vote, whose members propose, vote, execute and close while the group changes under them. */
final class AccountHistory implements History {
    /** The chain's first contract, of its first code. */
    static final Address WALLET = DerivedAddresses.contract("caucus", 1, 1);

    private static final int DEPOSIT = 10;
    private static final int CROWD = 32;

    private final Twins twins;
    private final Dice dice;
    private final Address token;
    private final List<Address> echoes;
    private final Address group;
    private final Address vote;
    private final JsonNode config;
    private final AccountMessages messages;
    private int proposals;
    private int turn;
    private JsonNode latest = MissingNode.getInstance();

    AccountHistory(Twins twins, Dice dice) {
        this.twins = twins;
        this.dice = dice;
        twins.create(Role.WALLET, () -> "{'admins':[%s],'mutable':true}".formatted(dice.address(OPERATOR)));
        token = twins.create(
                Role.TOKEN,
                () -> "{'name':'Gold','symbol':'GLD','decimals':0,'initial_balances':[%s]}"
                        .formatted(Stream.concat(Dice.PEOPLE.stream(), Stream.of(WALLET))
                                .map(holder -> "{'address':'%s','amount':'30'}".formatted(holder))
                                .collect(joining(","))));
        echoes = List.of(twins.createEcho(false), twins.createEcho(false), twins.createEcho(true));
        group = twins.create(Role.GROUP, this::groupTerms);
        vote = twins.create(Role.VOTE, this::voteTerms);
        config = twins.ask(vote, "{'config':{}}");
        messages = new AccountMessages(dice, group, vote, token, echoes);

        twins.execute(
                OPERATOR,
                WALLET,
                "{'update_admins':{'admins':['%s','%s']}}".formatted(vote, OPERATOR),
                Coin.of(100, COIN));
        if (config.at("/proposal_deposit/denom").has("cw20")) {
            Dice.PEOPLE.forEach(person -> twins.execute(
                    person,
                    token,
                    "{'increase_allowance':{'spender':'%s','amount':'%s'}}"
                            .formatted(vote, dice.rarely(15, 100, 5, 10))));
        }
        if (dice.chance(90)) {
            twins.pass(1, 5);
        }
        if (dice.chance(2)) {
            IntStream.range(0, 2 * CROWD).forEach(number -> propose());
        }
    }

    private String groupTerms() {
        List<String> members = new ArrayList<>();
        Dice.PEOPLE.stream()
                .filter(person -> dice.chance(80))
                .forEach(person ->
                        members.add(AccountMessages.member(dice, dice.address(dice.rarely(2, person, Person.ALICE)))));
        if (dice.chance(4)) {
            IntStream.range(0, CROWD)
                    .forEach(number -> members.add("{'addr':'%s','weight':0}".formatted(TestChain.nobody(number))));
        }
        return "{'admin':%s,'members':%s}"
                .formatted(dice.rarely(5, dice.address(dice.oneOf(OPERATOR, OPERATOR, WALLET)), "null"), members);
    }

    private String voteTerms() {
        Object executor = dice.oneOf("null", "null", "'member'", "{'only':%s}".formatted(dice.address()));
        return """
                {'group_addr':%s,'wallet_addr':'%s','threshold':%s,'max_voting_period':%s,'executor':%s,'proposal_deposit':%s,\
                'revoting':false,'automatic_execution':false,'open_proposal_submission':false}""".formatted(
                        dice.address(dice.rarely(4, group, token, OPERATOR)),
                        WALLET,
                        threshold(),
                        dice.span(16),
                        executor,
                        deposit());
    }

    private String threshold() {
        Object share = dice.rarely(
                8,
                dice.oneOf("0.5", "0.50", "0.51", "0.6", "0.666666667", "0.666666666666666667", "0.75", "1"),
                "0.499999999999999999",
                "1.000000000000000001",
                "0",
                "0.5000000000000000000",
                ".5");
        Object quorum = dice.rarely(
                15, dice.oneOf("0.000000000000000001", "0.2", "0.333333333333333334", "0.5", "1"), "0", "1.01");
        return switch (dice.between(1, 3)) {
            case 1 -> "{'absolute_count':{'weight':%s}}".formatted(dice.between(0, 12));
            case 2 -> "{'absolute_percentage':{'percentage':'%s'}}".formatted(share);
            default -> "{'threshold_quorum':{'threshold':'%s','quorum':'%s'}}".formatted(share, quorum);
        };
    }

    private String deposit() {
        String denom = dice.chance(50)
                ? "{'native':'%s'}".formatted(COIN)
                : "{'cw20':%s}".formatted(dice.address(dice.rarely(12, token, group, OPERATOR)));
        return dice.chance(40)
                ? "null"
                : "{'amount':'%s','denom':%s,'refund_failed_proposals':%s}"
                        .formatted(dice.rarely(5, DEPOSIT, 0), denom, dice.chance(65));
    }

    @Override
    public void act() {
        int roll = dice.between(1, 100);
        String status = latest.path("status").asText();
        if (status.equals("passed") && dice.chance(35)) {
            execute();
        } else if (roll <= 6 || (roll <= 50 && !status.matches("open|passed"))) {
            propose();
        } else if (roll <= 66) {
            Object choice = dice.oneOf("yes", "yes", "yes", "no", "no", "no", "abstain", "abstain", "veto");
            turn += dice.chance(85) ? 1 : 0;
            decide(personInTurn(), "{'vote':{'proposal_id':%s,'vote':'%s'}}".formatted(proposalId(), choice));
        } else if (roll <= 72) {
            execute();
        } else if (roll <= 80) {
            decide(dice.person(), "{'close':{'proposal_id':%s}}".formatted(proposalId()));
        } else if (roll <= 94) {
            twins.execute(dice.rarely(15, OPERATOR, dice.person()), group, dice.garbled(messages.toGroup()));
        } else if (roll <= 99) {
            twins.execute(dice.rarely(25, OPERATOR, dice.person()), WALLET, dice.garbled(messages.toWallet()));
        } else {
            twins.execute(dice.person(), vote, "{'member_changed_hook':{'diffs':[]}}");
        }
    }

    private void propose() {
        String message = "{'propose':{'title':'%s','description':'','msgs':%s,'latest':%s}}"
                .formatted(
                        dice.oneOf("", "Pay", "R&D <Q3> \\'é\\' 日本\\n\\u001f"),
                        messages.batch(),
                        dice.rarely(15, "null", dice.expiration()));
        List<Coin> due =
                config.at("/proposal_deposit/denom").has("native") ? List.of(Coin.of(DEPOSIT, COIN)) : List.of();
        List<Coin> paid = dice.chance(85)
                ? due
                : dice.among(List.of(
                        List.of(),
                        List.of(Coin.of(DEPOSIT + 1, COIN)),
                        List.of(Coin.of(DEPOSIT, OTHER_COIN)),
                        List.of(Coin.of(DEPOSIT, COIN), Coin.of(1, OTHER_COIN))));
        turn = dice.between(0, Dice.PEOPLE.size());
        if (twins.execute(personInTurn(), vote, dice.garbled(message), paid.toArray(Coin[]::new))) {
            proposals++;
        }
    }

    /** People mostly take turns, since a second ballot is only refused. */
    private Person personInTurn() {
        return Dice.PEOPLE.get(turn % Dice.PEOPLE.size());
    }

    private void execute() {
        Person sender = Dice.PEOPLE.stream()
                .filter(person -> config.at("/executor/only").asText().equals(person.toString()) && dice.chance(70))
                .findFirst()
                .orElseGet(dice::person);
        decide(sender, "{'execute':{'proposal_id':%s}}".formatted(proposalId()));
    }

    private void decide(Person sender, String message) {
        twins.execute(sender, vote, dice.garbled(message));
    }

    private Object proposalId() {
        return dice.rarely(15, proposals, dice.between(0, proposals + 1));
    }

    @Override
    public void ask(Predicate<Address> hasChanged) {
        if (hasChanged.test(WALLET)) {
            twins.ask(WALLET, "{'admin_list':{}}");
            twins.ask(WALLET, "{'can_execute':{'sender':%s,'msg':%s}}", dice.address(), messages.any());
        }
        if (hasChanged.test(group)) {
            twins.ask(group, "{'admin':{}}");
            twins.ask(group, "{'hooks':{}}");
            twins.ask(group, "{'total_weight':{'at_height':%s}}", dice.height());
            twins.ask(group, "{'member':{'addr':%s,'at_height':%s}}", dice.address(), dice.height());
            notePage(
                    "members",
                    twins.ask(group, "{'list_members':{'start_after':%s,'limit':%s}}", dice.cursor(), dice.limit()));

            twins.ask(vote, "{'threshold':{}}");
            twins.ask(vote, "{'voter':{'address':%s}}", dice.address());
            twins.ask(vote, "{'list_voters':{'start_after':%s,'limit':%s}}", dice.cursor(), dice.limit());
        }
        JsonNode before = latest;
        noteStatus(twins.ask(vote, "{'proposal':{'proposal_id':%s}}", proposals));
        if (hasChanged.test(vote) || !latest.equals(before)) {
            twins.ask(vote, "{'config':{}}");
            twins.ask(vote, "{'vote':{'proposal_id':%s,'voter':%s}}", proposalId(), dice.address());
            twins.ask(
                    vote,
                    "{'list_votes':{'proposal_id':%s,'start_after':%s,'limit':%s}}",
                    proposalId(),
                    dice.cursor(),
                    dice.limit());
            notePage(
                    "proposals",
                    twins.ask(vote, "{'list_proposals':{'start_after':%s,'limit':%s}}", idCursor(), dice.limit()));
            twins.ask(vote, "{'reverse_proposals':{'start_before':%s,'limit':%s}}", idCursor(), dice.limit());
        }
    }

    private Object idCursor() {
        return dice.oneOf("null", "null", dice.between(0, proposals + 1), Dice.MAX_64);
    }

    private void notePage(String list, JsonNode answer) {
        twins.note("%s on a page: %s.".formatted(list, answer.path(list).size()));
    }

    private void noteStatus(JsonNode proposal) {
        if (proposal.isMissingNode()) {
            return;
        }
        String rule = proposal.get("threshold").fieldNames().next();
        String status = proposal.get("status").asText();
        boolean expired =
                Json.STRICT.read(proposal.get("expires"), Expiration.class).hasPassed(twins.block());
        if (proposal.get("id").equals(latest.get("id"))
                && latest.get("status").asText().equals("open")) {
            twins.note("%s %s %s".formatted(rule, status, expired ? "at expiry" : "early"));
        }
        proposal.at("/deposit/denom")
                .fieldNames()
                .forEachRemaining(kind -> twins.note(status + " with a deposit in " + kind));
        latest = proposal;
    }
}
