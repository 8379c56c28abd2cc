package org.caucus.wallet.proposal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.protocol.vote.Tally;
import org.caucus.wallet.decode.CitedProposal;
import org.caucus.wallet.decode.PaperChain;
import org.caucus.wallet.problem.Refusal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImpossibleTallyTest {

    /** The total weight is 3, and one has voted yes. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'absolute_count':{'weight':4}}              | OPEN     | 0
            {'absolute_count':{'weight':2}}              | EXECUTED | 18446744073709551615
            {'absolute_percentage':{'percentage':'0.5'}} | REJECTED | 4
            """)
    void proposalWhoseVotesCannotBeCountedIsRefused(String threshold, Status status, String abstaining) {
        PaperChain chain = new PaperChain();
        Uint64 id = chain.store(PaperChain.VOTE, threshold, Optional.empty());
        CitedProposal cited = chain.proposal(PaperChain.VOTE, id).orElseThrow();
        Tally tally = cited.stored().votes().plus(Choice.ABSTAIN, Uint64.parse(abstaining));
        StoredProposal stored = cited.stored().with(status, tally);

        assertThatThrownBy(() -> new Proposal(id, status, stored, cited.fingerprint(), PaperChain.NOW))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("proposal 1 do not add up");
    }
}
