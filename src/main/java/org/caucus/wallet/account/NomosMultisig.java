package org.caucus.wallet.account;

import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.membership.MembershipQuery;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.VoteQuery;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;

/** A Nomos account, whose Vote contract hands every proposal to the Wallet by itself. */
record NomosMultisig(Account account, Address group, Node node, Rosters rosters) implements Multisig {

    @Override
    public Constitution constitution(List<Address> ofInterest) {
        return new Constitution(
                rosters.votersOf(account),
                node.smart(account.vote(), new VoteQuery.Config()).settings());
    }

    @Override
    public Question<Optional<Uint64>> weightAt(Address member, Uint64 height) {
        return Question.smart(group, new MembershipQuery.WeightOf(member, height))
                .map(answer -> Optional.ofNullable(answer.weight()));
    }

    @Override
    public Restrictions restrictions(Settings settings) {
        return StakingContract.behind(node, group)
                .flatMap(staking -> Stakers.in(node, staking))
                .map(Stakers::restrictions)
                .orElse(Restrictions.NONE);
    }
}
