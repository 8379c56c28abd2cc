package org.caucus.engine.differential;

import static org.caucus.engine.Person.OPERATOR;
import static org.caucus.engine.differential.AccountHistory.WALLET;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.protocol.Literals;

/** Random messages for an account's group and Wallet, and for its proposals to carry. */
record AccountMessages(Dice dice, Address group, Address vote, Address token, List<Address> echoes) {
    /** These chains have no module for most of them, so they show how a message is read, stored and told. */
    private static final List<String> OF_OTHER_MODULES = List.of(
            "{'staking':{'delegate':{'validator':'v','amount':{'denom':'ucau','amount':'007'}}}}",
            "{'staking':{'redelegate':{'src_validator':'v','dst_validator':'w','amount':{'amount':'1','denom':'ucau'}}}}",
            "{'distribution':{'withdraw_delegator_reward':{'validator':'v'}}}",
            "{'gov':{'vote':{'proposal_id':1,'option':'no_with_veto'}}}",
            "{'ibc':{'transfer':{'channel_id':'channel-0','to_address':'x','amount':{'denom':'ucau','amount':'1'},'timeout':{'timestamp':'1'}}}}",
            "{'ibc':{'close_channel':{'channel_id':'channel-0'}}}",
            "{'stargate':{'type_url':'/no.such.Msg','value':'AQ=='}}",
            "{'wasm':{'instantiate':{'code_id':99,'msg':'e30=','funds':[],'label':'new'}}}",
            "{'wasm':{'clear_admin':{'contract_addr':'nobody'}}}",
            "{'custom':{}}");

    static String member(Dice dice, String address) {
        return "{'addr':%s,'weight':%s}"
                .formatted(address, dice.rarely(1, dice.oneOf(0, 1, 1, 2, 2, 3, 5), Dice.MAX_64, Long.MAX_VALUE));
    }

    String toGroup() {
        Object hook = dice.rarely(25, dice.oneOf(vote, echoes.get(0), echoes.get(1)), echoes.get(2), OPERATOR);
        return switch (dice.between(1, 12)) {
            case 1, 2, 3 -> "{'add_hook':{'addr':%s}}".formatted(dice.address(hook));
            case 4, 5 -> "{'remove_hook':{'addr':%s}}".formatted(dice.address(hook));
            case 6 ->
                "{'update_admin':{'admin':%s}}"
                        .formatted(dice.rarely(20, dice.address(dice.oneOf(OPERATOR, WALLET)), "null"));
            default ->
                "{'update_members':{'remove':%s,'add':%s}}"
                        .formatted(
                                dice.several(0, 2, dice::address),
                                dice.several(0, 2, () -> member(dice, dice.address())));
        };
    }

    String toWallet() {
        return switch (dice.between(1, 8)) {
            case 1 -> "{'freeze':{}}";
            case 2, 3 ->
                "{'update_admins':{'admins':['%s',%s,%s]}}"
                        .formatted(dice.rarely(15, vote, OPERATOR), dice.address(), dice.address(OPERATOR));
            default -> "{'execute':{'msgs':%s}}".formatted(batch());
        };
    }

    String batch() {
        return dice.several(0, 2, this::any);
    }

    String any() {
        String coins = dice.rarely(
                        8,
                        "[{'denom':'ucau','amount':'%s'}]".formatted(dice.rarely(15, dice.between(1, 40), 0, 1_000)),
                        "[]")
                .toString();
        return switch (dice.between(1, 14)) {
            case 1, 2, 3 -> call(group, toGroup());
            case 4, 5 -> call(WALLET, toWallet());
            case 6 ->
                call(
                        token,
                        "{'transfer':{'recipient':%s,'amount':'%s'}}".formatted(dice.address(), dice.between(0, 35)));
            case 7 -> call(vote, "{'execute':{'proposal_id':%s}}".formatted(dice.between(1, 3)));
            case 8 -> call(dice.among(echoes), "{'hello':{}}");
            case 9 -> dice.among(OF_OTHER_MODULES);
            case 10 -> "{'bank':{'burn':{'amount':%s}}}".formatted(coins);
            default -> "{'bank':{'send':{'to_address':%s,'amount':%s}}}".formatted(dice.address(), coins);
        };
    }

    private static String call(Address contract, String message) {
        return "{'wasm':{'execute':{'contract_addr':'%s','msg':'%s','funds':[]}}}"
                .formatted(contract, Literals.base64("%s", message));
    }
}
