package org.caucus.engine.gov;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Event;
import org.caucus.cosmos.proto.gov.MsgDeposit;
import org.caucus.cosmos.proto.gov.Proposal;
import org.caucus.cosmos.proto.gov.ProposalStatus;
import org.caucus.engine.bank.Bank;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Records;

/** Holds the deposits of proposals until these end. */
final class Escrow {

    private static final long MINIMUM_WHOLE_TOKENS = 10;

    /** One deposit must be at least this part of the minimum. */
    private static final BigInteger SMALLEST_PART = BigInteger.valueOf(100);

    /** Each depositor's sum, kept as the message that would have paid it at once. */
    private static final Records<MsgDeposit> DEPOSITS = new Records<>(Gov.NAME, "deposit", MsgDeposit.parser());

    private final Bank bank;

    Escrow(Bank bank) {
        this.bank = bank;
    }

    /** Says whether this deposit has opened the voting. */
    boolean take(Context context, long id, Address depositor, Coins amount) {
        Proposal before = Docket.active(
                context,
                id,
                ProposalStatus.PROPOSAL_STATUS_DEPOSIT_PERIOD,
                ProposalStatus.PROPOSAL_STATUS_VOTING_PERIOD);
        Coin minimum = context.chain().wholeTokens(MINIMUM_WHOLE_TOKENS);
        check(amount, minimum);
        bank.transferAndAnnounce(context, depositor, context.chain().authority(), amount);

        Records<MsgDeposit> deposits = DEPOSITS.under(Docket.key(id));
        MsgDeposit earlier = deposits.find(context, depositor.bytes()).orElseGet(MsgDeposit::getDefaultInstance);
        deposits.save(
                context,
                depositor.bytes(),
                MsgDeposit.newBuilder()
                        .setDepositor(depositor.toString())
                        .addAllAmount(sum(earlier.getAmountList(), amount).toProto())
                        .build());
        context.emit(Event.of("proposal_deposit")
                .with("depositor", depositor)
                .with("amount", amount)
                .with("proposal_id", id));

        Coins total = sum(before.getTotalDepositList(), amount);
        Proposal after =
                Docket.save(context, before.toBuilder().clearTotalDeposit().addAllTotalDeposit(total.toProto()));
        boolean opens = before.getStatus() == ProposalStatus.PROPOSAL_STATUS_DEPOSIT_PERIOD
                && total.amountOf(minimum.denom()).compareTo(minimum.amount()) >= 0;
        if (opens) {
            Docket.openVoting(context, after, Docket.VOTING_PERIOD);
        }
        return opens;
    }

    void refund(Context context, long id) {
        release(
                context,
                id,
                (depositor, amount) -> bank.transfer(context, context.chain().authority(), depositor, amount));
    }

    void burn(Context context, long id) {
        release(
                context,
                id,
                (depositor, amount) -> bank.burn(context, context.chain().authority(), amount));
    }

    private void release(Context context, long id, BiConsumer<Address, Coins> disposal) {
        String denom = context.chain().bondDenom();
        for (MsgDeposit deposit : DEPOSITS.under(Docket.key(id)).drain(context)) {
            // A passed proposal can have spent the deposits of others, which would halt a real chain.
            BigInteger left =
                    bank.held(context, context.chain().authority(), denom).amount();
            BigInteger owed = Coins.fromProto(deposit.getAmountList()).amountOf(denom);
            disposal.accept(Address.parse(deposit.getDepositor()), Coins.of(new Coin(denom, owed.min(left))));
        }
    }

    private static void check(Coins amount, Coin minimum) {
        if (amount.list().stream().anyMatch(coin -> !coin.denom().equals(minimum.denom()))) {
            throw new Failure(
                    ErrorCode.INVALID_DEPOSIT_DENOM,
                    "deposited %s, but gov accepts only the following denom(s): [%s]"
                            .formatted(amount, minimum.denom()));
        }
        Coin smallest = new Coin(minimum.denom(), minimum.amount().divide(SMALLEST_PART));
        if (amount.amountOf(minimum.denom()).compareTo(smallest.amount()) < 0) {
            throw new Failure(
                    ErrorCode.DEPOSIT_TOO_SMALL,
                    "received " + amount + " but need at least one of the following: " + smallest);
        }
    }

    private static Coins sum(List<org.caucus.cosmos.proto.base.Coin> stored, Coins more) {
        return Coins.sum(Stream.concat(stored.stream().map(Coin::fromProto), more.list().stream())
                .toList());
    }
}
