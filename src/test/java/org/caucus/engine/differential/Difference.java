package org.caucus.engine.differential;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Response;
import org.caucus.engine.contract.SubMessage;
import org.caucus.protocol.Literals;
import org.caucus.protocol.cw.CosmosMsg;

/**
 * Every way in which a built-in may differ from the real contract. {@code docs/contracts.md} has the same list.
 *
 * <p>One that changes what happens is laid over the real contract, so that both chains must still agree afterwards. One
 * that changes only words or a layout explains a mismatch.
 */
enum Difference {
    WALLET_MAY_CHANGE_ITS_OWN_ADMINS {
        @Override
        Response execute(Amended.Execution call, Function<Caller, Response> real) {
            boolean changesAdmins = call.is(Role.WALLET, "update_admins") || call.is(Role.WALLET, "freeze");
            if (!changesAdmins || !call.caller().address().equals(call.env().self())) {
                return real.apply(call.caller());
            }
            call.applies().run();
            String admin = call.stored(Bytes.utf8("admin_list")).at("/admins/0").asText();
            return real.apply(new Caller(Address.parse(admin), call.caller().funds()));
        }
    },

    VOTE_HANDS_MESSAGES_TO_THE_WALLET {
        @Override
        Response execute(Amended.Execution call, Function<Caller, Response> real) {
            Response response = real.apply(call.caller());
            if (!call.is(Role.VOTE, "execute")) {
                return response;
            }
            call.applies().run();
            List<CosmosMsg> sent =
                    response.messages().stream().map(SubMessage::message).toList();
            int refunds = call.proposal().hasNonNull("deposit") ? 1 : 0;
            Object forwarded = Map.of("execute", Map.of("msgs", sent.subList(refunds, sent.size())));
            return new Response(
                            response.messages().subList(0, refunds),
                            response.attributes(),
                            response.events(),
                            response.data())
                    .sending(List.of(CosmosMsg.execute(AccountHistory.WALLET, forwarded)));
        }
    },

    BALLOT_THAT_REJECTS_REFUNDS_THE_DEPOSIT {
        @Override
        Response execute(Amended.Execution call, Function<Caller, Response> real) {
            boolean onOpenProposal = call.is(Role.VOTE, "vote") && hasStatus(call.proposal(), "open");
            Response response = real.apply(call.caller());
            JsonNode proposal = call.proposal();
            if (!onOpenProposal
                    || !hasStatus(proposal, "rejected")
                    || !proposal.at("/deposit/refund_failed_proposals").asBoolean()) {
                return response;
            }
            call.applies().run();
            return response.sending(List.of(
                    refund(proposal.get("deposit"), proposal.get("proposer").asText())));
        }
    },

    /** The staking contract, which is built with CosmWasm 1, refuses them itself. */
    UNKNOWN_FIELD_IS_REFUSED {
        @Override
        Response execute(Amended.Execution call, Function<Caller, Response> real) {
            if (call.role() == Role.STAKING || call.message().findValue(Dice.UNKNOWN_FIELD) == null) {
                return real.apply(call.caller());
            }
            call.applies().run();
            throw new ContractError("Error parsing into type ExecuteMsg: unknown field `" + Dice.UNKNOWN_FIELD + "`");
        }
    },

    TOTAL_BELOW_THE_COUNT_IS_NAMED {
        @Override
        boolean explains(Mismatch found) {
            return found.bothRefuse(
                    ".*Aborted: .*cw3-2.0.0/src/proposal.rs.*attempt to subtract with overflow.*",
                    "Not possible to reach required \\(passing\\) weight: .*");
        }
    },

    CONFIG_TELLS_THE_WALLET_AND_THE_OPTIONS {
        @Override
        boolean explains(Mismatch found) {
            return found.isAnswer(Role.VOTE, "config")
                    && found.builtin()
                            .json()
                            .equals(with(found.real().json(), OPTIONS_OFF)
                                    .put("wallet_addr", AccountHistory.WALLET.toString()));
        }
    },

    CONFIG_IS_STORED_WITH_THE_WALLET_AND_THE_OPTIONS {
        @Override
        boolean explains(Mismatch found) {
            if (!found.isRecord(Role.VOTE, "config")) {
                return false;
            }
            ObjectNode settings = with(found.real().json(), OPTIONS_OFF);
            JsonNode group = settings.remove("group_addr");
            return found.builtin()
                    .json()
                    .equals(Literals.tree(
                            "{'group':%s,'wallet':'%s','settings':%s}", group, AccountHistory.WALLET, settings));
        }
    },

    PROPOSAL_IS_STORED_WITH_ITS_REVOTING_FLAG {
        @Override
        boolean explains(Mismatch found) {
            return found.isRecord(Role.VOTE, "proposals.*")
                    && found.real().ok()
                    && found.builtin().ok()
                    && found.builtin().json().equals(with(found.real().json(), "{'revoting':false}"));
        }
    },

    STAKING_ERROR_STARTS_WITH_ITS_NAME {
        @Override
        boolean explains(Mismatch found) {
            return found.bothRefuse(
                    ".+", STAKING_ERRORS + ": " + Pattern.quote(found.real().text()));
        }
    },

    // The rest come of not being the same program.

    CONTRACT_IS_NAMED_AS_CAUCUS_OWN {
        @Override
        boolean explains(Mismatch found) {
            boolean isName = found.isAnswer(Role.STAKING, "info")
                    || found.role()
                            .filter(role -> found.isRecord(role, "contract_info"))
                            .isPresent();
            return isName
                    && found.builtin()
                            .text()
                            .equals(found.real()
                                    .text()
                                    .replace("crates.io:", "caucus:")
                                    .replace("cw1-whitelist", "wallet")
                                    .replace("cw4-group", "membership")
                                    .replace("cw3-flex-multisig", "vote")
                                    .replace("cw20-base", "cw20"));
        }
    },

    MISSING_RECORD_IS_NOT_NAMED_BY_ITS_RUST_TYPE {
        @Override
        boolean explains(Mismatch found) {
            return found.bothRefuse("type: .*; key: \\[.*] not found: .*", "[^:]* not found: .*");
        }
    },

    PARSE_ERROR_HAS_ITS_OWN_WORDS {
        @Override
        boolean explains(Mismatch found) {
            return found.bothRefuse("Error parsing into type .*", "Error parsing into type .*");
        }
    },

    OVERFLOW_IS_A_REFUSAL_AND_NO_PANIC {
        @Override
        boolean explains(Mismatch found) {
            return found.bothRefuse(
                            ".*Aborted: .*attempt to add with overflow.*",
                            "(Overflow: Cannot Add with given operands|The time is out of range.): .*")
                    || found.bothRefuse(
                            ".*Aborted: .*attempt to subtract with overflow.*",
                            "Overflow: Cannot Sub with given operands: .*");
        }
    },

    /** The real contract refuses as well, but where it first needs the address, or for a fault that it finds sooner. */
    MALFORMED_ADDRESS_IS_A_PARSE_ERROR {
        @Override
        boolean explains(Mismatch found) {
            return found.bothRefuse(
                    ".+",
                    "Error parsing into type \\w+: (This is not an address|The address is (empty|not in its plain)).*");
        }
    },

    /** The queries of power show that both hold the same. */
    POWER_IS_STORED_AS_A_GROUP_STORES_WEIGHTS {
        @Override
        boolean explains(Mismatch found) {
            return (found.isRecord(Role.STAKING, "(nb|tsn).*")
                            && !found.builtin().ok())
                    || (found.isRecord(Role.STAKING, "(members|total).*")
                            && !found.real().ok());
        }
    },

    TOKEN_KEEPS_NO_INDEX_BY_SPENDER {
        @Override
        boolean explains(Mismatch found) {
            return found.isRecord(Role.TOKEN, "allowance_spender.*")
                    && !found.builtin().ok();
        }
    };

    private static final String OPTIONS_OFF =
            "{'revoting':false,'automatic_execution':false,'open_proposal_submission':false,'open_proposal_deposit':null}";

    private static final String STAKING_ERRORS = "(OnlyOwnerCanPrepareStake|StakeMustBePrepared|NoRecipient"
            + "|NotPreparerNorOwner|ZeroUnstake|NotStaked|NothingToClaim|NotFound|NotReady|InvalidUnstakingDuration"
            + "|ZeroActiveCount|InvalidAbsoluteCount|InvalidActivePercentage|HookAlreadyRegistered|HookNotRegistered)";

    /** What the real contract would do, if it had this difference. */
    Response execute(Amended.Execution call, Function<Caller, Response> real) {
        return real.apply(call.caller());
    }

    boolean explains(Mismatch found) {
        return false;
    }

    private static ObjectNode with(JsonNode object, String fields) {
        return ((ObjectNode) object).setAll((ObjectNode) Literals.tree(fields));
    }

    private static boolean hasStatus(JsonNode proposal, String status) {
        return proposal.path("status").asText().equals(status);
    }

    private static CosmosMsg refund(JsonNode deposit, String proposer) {
        JsonNode denom = deposit.get("denom");
        long amount = deposit.get("amount").asLong();
        return denom.has("native")
                ? new CosmosMsg.Bank.Send(
                        proposer, List.of(Coin.of(amount, denom.get("native").asText())))
                : CosmosMsg.execute(
                        Address.parse(denom.get("cw20").asText()),
                        Literals.tree("{'transfer':{'recipient':'%s','amount':'%s'}}", proposer, amount));
    }
}
