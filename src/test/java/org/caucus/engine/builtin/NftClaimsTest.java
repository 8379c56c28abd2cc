package org.caucus.engine.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.OPERATOR;

import java.time.Duration;
import java.util.List;
import org.caucus.engine.Call;
import org.caucus.engine.SmartAnswer;
import org.caucus.engine.TestChain;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class NftClaimsTest {

    @AutoClose
    private final TestChain chain = new TestChain();

    private NftDao nfts;

    @BeforeEach
    void stake() {
        NftDao.createCollection(chain, ALICE, "1", "2", "10", "old", "older", "late");
        nfts = NftDao.of(chain, ",'unstaking_duration':{'time':60}");
        nfts.stake(ALICE, "1", "2", "10").succeeds();
    }

    @Test
    void claimByTimeIsDueAtExactlyItsTime() {
        nfts.unstake(ALICE, "1").reports("action=unstake from=%s claim_duration=time: 60", ALICE);
        long due = chain.sandbox().status().latest().time().plusSeconds(60).toEpochMilli();
        claims("").answers("{'nft_claims':[{'token_id':'1','release_at':{'at_time':'%s000000'},'legacy':false}]}", due);

        chain.pass(Duration.ofMillis(59_999));
        nfts.claim(ALICE, "'all'").fails("NothingToClaim: Nothing to claim");
        assertThat(nfts.owner("1")).isEqualTo(nfts.staking().toString());
        nfts.claim(ALICE, "'all'").reports("action=claim_nfts from=%s", ALICE);

        assertThat(chain.sandbox().status().latest().time().toEpochMilli()).isEqualTo(due);
        assertThat(nfts.owner("1")).isEqualTo(ALICE.toString());
        claims("").answers("{'nft_claims':[]}");
    }

    @Test
    void claimByHeightKeepsItsHeightWhenThePeriodIsRemoved() {
        nfts.execute(OPERATOR, "{'update_config':{'duration':{'height':3}}}").succeeds();
        long due = 3
                + nfts.unstake(ALICE, "1")
                        .reports("action=unstake from=%s claim_duration=height: 3", ALICE)
                        .height();
        nfts.execute(OPERATOR, "{'update_config':{}}").succeeds();
        claims("").answers("{'nft_claims':[{'token_id':'1','release_at':{'at_height':%s},'legacy':false}]}", due);

        nfts.claim(ALICE, "{'specific':['1']}").fails("NotReady: NFT with ID 1 is not ready to be claimed");

        assertThat(nfts.claim(ALICE, "{'specific':['1']}").succeeds().height()).isEqualTo(due);
    }

    @Test
    void allTakesTheSendersDueClaimsInAscendingOrder() {
        nfts.unstake(ALICE, "2", "10").succeeds();
        chain.pass(Duration.ofMinutes(1));
        nfts.unstake(ALICE, "1").succeeds();
        nfts.claim(BOB, "'all'").fails("NothingToClaim");

        assertThat(claimed("'all'")).containsExactly("10", "2");
        assertThat(claims("").all("token_id")).containsExactly("1");
    }

    @Test
    void specificTakesExactlyThoseNamedInTheirOrder() {
        nfts.unstake(ALICE, "1", "2", "10").succeeds();
        chain.pass(Duration.ofMinutes(1));
        nfts.claim(ALICE, "{'specific':[]}").fails("NothingToClaim");
        nfts.claim(ALICE, "{'specific':['1','none']}").fails("NotFound: NFT claim not found for none");
        nfts.claim(ALICE, "{'specific':['1','1']}").fails("claim not found for 1");
        nfts.claim(BOB, "{'specific':['1']}").fails("NotFound");

        assertThat(claimed("{'specific':['2','1']}")).containsExactly("2", "1");
        assertThat(claims("").all("token_id")).containsExactly("10");
    }

    @Test
    void claimWithoutATypeIsRefused() {
        nfts.unstake(ALICE, "1").succeeds();
        chain.pass(Duration.ofMinutes(1));

        nfts.execute(ALICE, "{'claim_nfts':{}}").fails("missing field `type`");
        nfts.claim(ALICE, "null").fails("missing field `type`");
    }

    @Test
    void legacyClaimsHeadEveryPageAndAreTakenOnlyByTheirOwnType() {
        nfts.claim(ALICE, "'legacy'").fails("NothingToClaim");
        nfts.transfer(ALICE, nfts.staking(), "old", "older", "late").succeeds();
        chain.importState(nfts.staking(), "\0\12nft_claims" + ALICE, """
                [{'token_id':'older','release_at':{'at_height':1}},{'token_id':'late','release_at':{'never':{}}},
                 {'token_id':'old','release_at':{'at_time':'1'}}]""");
        nfts.unstake(ALICE, "1", "2", "10").succeeds();
        chain.pass(Duration.ofMinutes(1));

        assertThat(claims(",'start_after':'1','limit':1").all("token_id"))
                .containsExactly("older", "late", "old", "10");
        assertThat(claims(",'limit':1").all("legacy")).containsExactly("true", "true", "true", "false");
        nfts.claim(ALICE, "{'specific':['old']}").fails("NotFound");
        assertThat(claimed("'all'")).containsExactly("1", "10", "2");
        assertThat(claimed("'legacy'")).containsExactly("older", "old");
        nfts.claim(ALICE, "'legacy'").fails("NothingToClaim");
        assertThat(claims("").all("token_id")).containsExactly("late");
    }

    private SmartAnswer claims(String paging) {
        return nfts.ask("{'nft_claims':{'address':'%s'%s}}", ALICE, paging);
    }

    private List<String> claimed(String type) {
        return Call.eventsOf(nfts.claim(ALICE, type).succeeds(), "transfer_onft").stream()
                .map(event -> event.value("nft-id").orElseThrow())
                .toList();
    }
}
