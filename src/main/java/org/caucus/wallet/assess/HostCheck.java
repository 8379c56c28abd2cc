package org.caucus.wallet.assess;

import com.google.protobuf.Any;
import com.google.protobuf.Message;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.caucus.chain.Query;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.channel.State;
import org.caucus.cosmos.proto.ica.MsgModuleQuerySafe;
import org.caucus.cosmos.proto.ica.Params;
import org.caucus.cosmos.proto.ica.QueryParamsRequest;
import org.caucus.cosmos.proto.ica.QueryRequest;
import org.caucus.protocol.IbcEndpoints;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.ProtobufForm;
import org.caucus.protocol.cw.Timestamp;
import org.caucus.protocol.ibc.ChannelEnd;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.proto.CosmosForm;
import org.caucus.protocol.proto.MessageTypes;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.ibc.Host;
import org.caucus.wallet.ibc.Links;
import org.caucus.wallet.ibc.QueryWords;
import org.caucus.wallet.network.ChainRefusal;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.review.Effects.Check;
import org.caucus.wallet.stake.GovProposal;
import org.caucus.wallet.stake.Stakes;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;

/**
 * Checks one interchain account's messages against its host. A host does not simulate in that account's name, so this
 * goes by queries, and says of the rest that it is unknown.
 */
final class HostCheck {

    /** Chains keep payments from these, and no query lists which they bar. */
    private static final List<String> MODULES = List.of(
            "fee_collector",
            "distribution",
            "mint",
            "bonded_tokens_pool",
            "not_bonded_tokens_pool",
            "transfer",
            "interchainaccounts",
            "wasm");

    private static final int USUAL_MOST_UNBONDINGS = 7;

    private final Host host;
    private final Vocabulary say;
    private final Address account;
    private final HostLedger ledger;
    private final Set<Check> checks = new LinkedHashSet<>();

    /** Once a message has done what cannot be followed, the ledger may be wrong in the account's favour too. */
    private boolean blind;

    HostCheck(Host host, Vocabulary say, Address account) {
        this.host = host;
        this.say = say;
        this.account = account;
        this.ledger = new HostLedger(host.node(), say, account);
    }

    /** What it found, with the transfers and balances that would follow unless it found a failure. */
    Effects of(List<CosmosMsg> messages) {
        try {
            allowList(messages);
            messages.forEach(this::check);
        } catch (Refusal | BadValueException fault) {
            // A refusal by the host's node is no verdict on the messages.
            boolean certain = !blind && !(fault instanceof ChainRefusal);
            checks.add(
                    certain
                            ? Check.fails(Problem.of(fault).message())
                            : Check.unknown("It may fail. " + Problem.of(fault).message()));
            return Effects.checked(List.copyOf(checks), List.of(), List.of());
        }
        if (!ledger.transfers().isEmpty()) {
            checks.add(Check.passes("The interchain account holds enough today."));
        }
        return Effects.checked(List.copyOf(checks), ledger.transfers(), blind ? List.of() : ledger.changes());
    }

    private void allowList(List<CosmosMsg> messages) {
        Optional<Params> params = host.node()
                .askIfServed(Question.of(IbcEndpoints.HOST_PARAMS, QueryParamsRequest.getDefaultInstance()))
                .map(answer -> answer.getParams());
        if (params.isEmpty()) {
            checks.add(Check.unknown("The host does not tell which messages it allows."));
            return;
        }
        if (!params.get().getHostEnabled()) {
            throw new Refusal("The host has switched interchain accounts off.");
        }
        List<String> allowed = params.get().getAllowMessagesList();
        List<String> barred = messages.stream()
                .flatMap(message -> ProtobufForm.of(message, account).stream())
                .map(Any::getTypeUrl)
                .filter(type -> !allowed.equals(List.of("*")) && !allowed.contains(type))
                .distinct()
                .toList();
        if (!barred.isEmpty()) {
            throw new Refusal("The host does not allow interchain accounts to send " + Phrases.list(barred) + ".");
        }
        checks.add(Check.passes("The host allows these kinds of message."));
    }

    private void check(CosmosMsg message) {
        if (message instanceof CosmosMsg.Stargate packed) {
            packed(Anys.of(packed.typeUrl(), packed.value()));
        } else if (message instanceof CosmosMsg.Bank.Send send) {
            Address recipient = address(send.toAddress());
            if (MODULES.stream().map(this::module).anyMatch(Optional.of(recipient)::equals)) {
                checks.add(Check.unknown(
                        recipient + " belongs to a module of the host, and most hosts refuse payments to it."));
            }
            valid(send.amount())
                    .forEach(coin -> ledger.pay(
                            coin, Optional.of(recipient), say.labels().brief(recipient)));
        } else if (message instanceof CosmosMsg.Staking staking) {
            staking(staking);
            checks.add(Check.passes("Its validators exist, and the stakes suffice."));
        } else if (message instanceof CosmosMsg.Distribution distribution) {
            distribution(distribution);
        } else if (message instanceof CosmosMsg.Gov.Vote vote) {
            gov(vote.proposalId());
        } else if (message instanceof CosmosMsg.Gov.VoteWeighted split) {
            requireWhole(split);
            gov(split.proposalId());
        } else if (message instanceof CosmosMsg.Ibc.Transfer transfer) {
            transfer(transfer);
        } else if (message instanceof CosmosMsg.Wasm.Execute call) {
            call(call);
        } else {
            unknown("Caucus cannot check a '" + Json.variantOf(message) + "' message of this kind against the host.");
        }
    }

    private void packed(Any packed) {
        Optional<Message> message = MessageTypes.open(packed);
        message.flatMap(MessageTypes::signerOf)
                .filter(signer -> !signer.equalsIgnoreCase(account.toString()))
                .ifPresent(signer -> {
                    throw new Refusal("A message is in the name of " + signer
                            + ", and the host runs only those of the interchain account.");
                });
        if (message.orElse(null) instanceof MsgModuleQuerySafe queries) {
            if (queries.getRequestsCount() == 0) {
                throw new Refusal("The host refuses an empty list of queries.");
            }
            queries.getRequestsList().forEach(this::query);
        } else {
            message.flatMap(CosmosForm::of)
                    .ifPresentOrElse(
                            this::check,
                            () -> unknown("Caucus cannot check a " + packed.getTypeUrl() + " against the host."));
        }
    }

    private void staking(CosmosMsg.Staking message) {
        if (message instanceof CosmosMsg.Staking.Delegate stake) {
            ledger.restake(stake.validator(), stake.amount(), true);
            ledger.pay(stake.amount(), module("bonded_tokens_pool"), "Staking");
        } else if (message instanceof CosmosMsg.Staking.Undelegate unstake) {
            ledger.restake(unstake.validator(), unstake.amount(), false);
            if (ledger.unbondingsFrom(unstake.validator()) >= USUAL_MOST_UNBONDINGS) {
                checks.add(Check.unknown("Most hosts allow only " + USUAL_MOST_UNBONDINGS
                        + " unbondings from one validator at a time, and that many are under way."));
            }
        } else if (message instanceof CosmosMsg.Staking.Redelegate move) {
            if (move.srcValidator().equalsIgnoreCase(move.dstValidator())) {
                throw new Refusal("A stake cannot be moved to the validator that has it.");
            }
            ledger.restake(move.srcValidator(), move.amount(), false);
            ledger.restake(move.dstValidator(), move.amount(), true);
            checks.add(Check.unknown(
                    "A stake that was itself moved lately cannot be moved again, which Caucus does not check."));
        }
    }

    private void distribution(CosmosMsg.Distribution message) {
        if (message instanceof CosmosMsg.Distribution.WithdrawDelegatorReward claim) {
            ledger.claim(claim.validator());
        } else if (message instanceof CosmosMsg.Distribution.FundCommunityPool gift) {
            valid(gift.amount()).forEach(coin -> ledger.pay(coin, module("distribution"), "The community pool"));
        } else if (message instanceof CosmosMsg.Distribution.SetWithdrawAddress target) {
            ledger.payRewardsTo(address(target.address()));
        }
    }

    private static void requireWhole(CosmosMsg.Gov.VoteWeighted split) {
        BigDecimal total =
                split.options().stream().map(share -> share.weight().value()).reduce(BigDecimal.ZERO, BigDecimal::add);
        long distinct = split.options().stream()
                .filter(share -> share.weight().value().signum() > 0)
                .map(share -> share.option())
                .distinct()
                .count();
        if (total.compareTo(BigDecimal.ONE) != 0 || distinct != split.options().size()) {
            throw new Refusal(
                    "The shares of a split vote must be above 0%, name each option once, and add up to 100%.");
        }
    }

    private void gov(Uint64 id) {
        GovProposal open = new Stakes(host.node())
                .openGovProposals().stream()
                        .filter(proposal -> proposal.id().equals(id))
                        .findFirst()
                        .orElseThrow(
                                () -> new Refusal("The host's governance proposal " + id + " is not open for votes."));
        checks.add(Check.passes("Governance proposal " + id + " is open until " + Durations.moment(open.votingEnds())
                + ". The packet must arrive before then."));
    }

    private void transfer(CosmosMsg.Ibc.Transfer transfer) {
        if (new Links(host.node())
                .channel(new ChannelEnd(ProtobufForm.TRANSFER_PORT, transfer.channelId()))
                .filter(channel -> channel.getState() == State.STATE_OPEN)
                .isEmpty()) {
            throw new Refusal("The host has no open transfer channel " + transfer.channelId() + ".");
        }
        Timestamp limit = transfer.timeout().timestamp();
        if (limit != null && !limit.toInstant().isAfter(host.node().latest().time())) {
            throw new Refusal("The transfer's timeout has passed.");
        }
        valid(List.of(transfer.amount()))
                .forEach(coin -> ledger.pay(coin, module("transfer"), "Another chain, over " + transfer.channelId()));
        checks.add(Check.unknown(
                "Whether the chain at the end of " + transfer.channelId() + " takes the transfer is unknown."));
    }

    private void call(CosmosMsg.Wasm.Execute call) {
        Address contract = address(call.contractAddr());
        if (host.node().askIfServed(Question.contractInfo(contract)).isEmpty()) {
            throw new Refusal("The host has no contract at " + contract + ".");
        }
        if (!call.funds().isEmpty()) {
            valid(call.funds())
                    .forEach(coin ->
                            ledger.pay(coin, Optional.of(contract), say.labels().brief(contract)));
        }
        unknown("What the contract " + contract + " would do is unknown.");
    }

    /** The packet's own messages may be what a query needs, so a refusal today decides nothing. */
    private void query(QueryRequest request) {
        boolean answered = host.node()
                .ask(new Question<>(
                        Query.latest(request.getPath(), request.getData()),
                        result -> result.outcome().isOk()));
        if (!answered || !request.getPath().matches("/cosmos\\.(auth|bank|staking)\\..*")) {
            checks.add(Check.unknown("The host may refuse the query for " + QueryWords.question(request)
                    + ", which would undo the whole packet."));
        }
    }

    private void unknown(String what) {
        checks.add(Check.unknown(what));
        blind = true;
    }

    private Address address(String text) {
        return say.parse(text).orElseThrow(() -> new Refusal("\"" + text + "\" is not an address of the host."));
    }

    private Optional<Address> module(String name) {
        return Optional.of(DerivedAddresses.module(say.network().prefix(), name));
    }

    /** The controller passes coins on as they are. */
    private static List<Coin> valid(List<Coin> coins) {
        if (coins.isEmpty()) {
            throw new Refusal("The host refuses a payment of no coins.");
        }
        return Refusal.about("The host refuses these coins", () -> new Coins(coins))
                .list();
    }
}
