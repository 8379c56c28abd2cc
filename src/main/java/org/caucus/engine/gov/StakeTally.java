package org.caucus.engine.gov;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.proto.gov.TallyResult;
import org.caucus.cosmos.proto.gov.Vote;
import org.caucus.cosmos.proto.gov.VoteOption;
import org.caucus.engine.core.Context;
import org.caucus.engine.staking.StakeLedger;

/** The stake behind each option, judged by the SDK's default parameters. */
record StakeTally(BigDecimal yes, BigDecimal abstain, BigDecimal no, BigDecimal veto) {

    static final StakeTally NO_VOTES =
            new StakeTally(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);

    private static final BigDecimal QUORUM = new BigDecimal("0.334");
    private static final BigDecimal VETO_THRESHOLD = new BigDecimal("0.334");
    private static final BigDecimal THRESHOLD = new BigDecimal("0.5");

    enum Verdict {
        PASSED,
        REJECTED,
        VETOED
    }

    /** Weighs each vote by what its voter has bonded now, whatever that was when it was cast. */
    static StakeTally of(Context context, List<Vote> votes) {
        Map<VoteOption, BigDecimal> sums = new EnumMap<>(VoteOption.class);
        for (Vote vote : votes) {
            BigDecimal stake = new BigDecimal(StakeLedger.holdingsOf(context, Address.parse(vote.getVoter())).stream()
                    .filter(StakeLedger.Holding::isBonded)
                    .map(StakeLedger.Holding::amount)
                    .reduce(BigInteger.ZERO, BigInteger::add));
            vote.getOptionsList()
                    .forEach(share -> sums.merge(
                            share.getOption(), stake.multiply(new BigDecimal(share.getWeight())), BigDecimal::add));
        }
        return new StakeTally(
                sums.getOrDefault(VoteOption.VOTE_OPTION_YES, BigDecimal.ZERO),
                sums.getOrDefault(VoteOption.VOTE_OPTION_ABSTAIN, BigDecimal.ZERO),
                sums.getOrDefault(VoteOption.VOTE_OPTION_NO, BigDecimal.ZERO),
                sums.getOrDefault(VoteOption.VOTE_OPTION_NO_WITH_VETO, BigDecimal.ZERO));
    }

    Verdict verdict(BigInteger totalBonded) {
        BigDecimal opinions = yes.add(no).add(veto);
        BigDecimal turnout = opinions.add(abstain);
        if (turnout.compareTo(QUORUM.multiply(new BigDecimal(totalBonded))) < 0) {
            return Verdict.REJECTED;
        }
        if (veto.compareTo(VETO_THRESHOLD.multiply(turnout)) > 0) {
            return Verdict.VETOED;
        }
        return yes.compareTo(THRESHOLD.multiply(opinions)) > 0 ? Verdict.PASSED : Verdict.REJECTED;
    }

    TallyResult toProto() {
        return TallyResult.newBuilder()
                .setYesCount(yes.toBigInteger().toString())
                .setAbstainCount(abstain.toBigInteger().toString())
                .setNoCount(no.toBigInteger().toString())
                .setNoWithVetoCount(veto.toBigInteger().toString())
                .build();
    }
}
