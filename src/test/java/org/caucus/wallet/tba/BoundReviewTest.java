package org.caucus.wallet.tba;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Secp256k1;
import org.caucus.protocol.Literals;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.smart.KeyAccountInstantiate;
import org.caucus.protocol.tba.AccountExecute;
import org.caucus.protocol.tba.RegistryInstantiate;
import org.caucus.testing.NftFixture;
import org.caucus.testing.Vanity;
import org.caucus.wallet.nft.Choosing;
import org.caucus.wallet.nft.Move;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundReviewTest extends BoundScenario {
    @Test
    void paymentIsOpenedAndSetAgainstWhatTheNftsAccountHolds() {
        PreparedTx<?> large = bound.send(chair, SEAT, treasurer.address(), ucau(30_000_000));

        assertThat(lines(large))
                .containsExactly(
                        "Have the account of the NFT \"seat1\" of \"seats\" (" + address + ") do the following",
                        "Send 30 CAU to treasurer (" + treasurer.address() + ")");
        assertThat(risks(large, Risk.Code.LARGE_SPEND))
                .containsExactly("It spends 30 CAU, over half of the 50 CAU that the NFT's account holds.");
        assertThat(bound.send(chair, SEAT, RECIPIENT, ucau(1)).review().risks()).isEmpty();
    }

    @Test
    void transferAndStakeSayThatTheAssetsGoWithTheNft() {
        PreparedTx<?> sale = transfer("seat1", treasurer.address());
        PreparedTx<?> stake = session.nftStaking()
                .prepare(Move.STAKE, nfts.stakingContract(1), chair, new Choosing.These(NftFixture.seats(1, 3)));

        assertThat(lines(sale)).contains("Its account " + address + " goes with it, holding 50 CAU");
        assertThat(risks(sale, Risk.Code.BOUND_ASSETS))
                .singleElement()
                .asString()
                .contains("50 CAU", "go with the NFT, to treasurer");
        assertThat(risks(stake, Risk.Code.BOUND_ASSETS))
                .singleElement()
                .asString()
                .contains("50 CAU", "out of the staking contract");
        assertThat(transfer("seat2", treasurer.address()).review().risks()).isEmpty();
    }

    @Test
    void proposalThatGivesTheNftAwaySaysSoToo() {
        home.submit(transfer("seat1", account.wallet()));

        PreparedTx<?> proposal = draft(
                account,
                chair,
                messages(action("transfer-nfts", "collection=seats", "tokens=seat1", "recipient=chair")));

        assertThat(risks(proposal, Risk.Code.BOUND_ASSETS))
                .singleElement()
                .asString()
                .contains("holds 50 CAU");
    }

    @Test
    void burnAndResetMustBeAcknowledgedOnlyWhileTheAccountHoldsSomething() {
        Supplier<List<PreparedTx<?>>> both = () -> List.of(
                session.nfts().burn(chair, NftFixture.COLLECTION, new Choosing.These(List.of("seat1"))),
                bound.reset(chair, SEAT, Coins.NONE, false));
        assertThat(both.get()).allSatisfy(loss -> {
            assertThat(loss.review().assessment().toAccept()).containsExactly(Risk.Code.BOUND_ASSETS);
            assertThat(risks(loss, Risk.Code.BOUND_ASSETS))
                    .singleElement()
                    .asString()
                    .contains("50 CAU");
        });

        home.submit(bound.send(chair, SEAT, RECIPIENT, ucau(50_000_000)));

        assertThat(both.get())
                .allSatisfy(loss ->
                        assertThat(loss.review().assessment().toAccept()).isEmpty());
    }

    @Test
    void nftThatWouldLockItselfInOrGoToADeletedAccountIsStranded() {
        Address second =
                home.submit(bound.create(chair, seat(2), Coins.NONE, false)).address();
        assertThat(transfer("seat2", address).review().risks()).isEmpty();
        home.submit(transfer("seat2", address));

        assertThat(risks(transfer("seat1", address), Risk.Code.STRANDED_NFT))
                .singleElement()
                .asString()
                .contains("this very NFT");
        assertThat(risks(transfer("seat1", second), Risk.Code.STRANDED_NFT))
                .singleElement()
                .asString()
                .contains("this very NFT");
        home.submit(bound.reset(chair, SEAT, Coins.NONE, false));
        assertThat(risks(transfer("seat3", address), Risk.Code.STRANDED_NFT))
                .singleElement()
                .asString()
                .contains("any more");
    }

    /** In the messages, @ stands for the recipient, # for seat1 and $ for a payment of 1 CAU. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        account  | {'execute_native':{'msgs':[{'unfreeze':{}},{'execute':{'msgs':[$]}}]}}        | Send 1 CAU to       |
        account  | {'execute_native':{'msgs':[{'fee_grant':{'grantee':'@'}}]}}                   | Without a limit     | AUTHZ_GRANT
        account  | {'execute_native':{'msgs':[{'mint_token':{'minter':'@','msg':'e30='}}]}}      | as if to mint       | UNDECODED
        account  | {'execute':{'msgs':[{'distribution':{'set_withdraw_address':{'address':'@'}}}]}} | rewards paid to  | AUTHZ_GRANT
        account  | {'execute':{'msgs':[$],'signed':{}}}                                          | Send 1 CAU to       | UNDECODED
        account  | {'execute_native':{'msgs':[{'teleport':{}}]}}                                 | cannot read         | UNDECODED
        account  | {'transfer_token':{'collection':'seats','token_id':'seat2','recipient':'@'}}  | Give the NFT "seat2" |
        account  | {'send_token':{'collection':'c','token_id':'1','contract':'@','msg':'e30='}}  | contract is told    | UNDECODED
        account  | {'forget_tokens':{'collection':'seats','token_ids':[]}}                       | Strike all NFTs     |
        account  | {'freeze':{}}                                                                 | Freeze the account  |
        account  | {'purge':{}}                                                                  | Delete the account  | ADMIN_CHANGE
        registry | {'create_account':{'code_id':1,'chain_id':'x','account_data':{'token_info':#,'credential_data':{'credentials':[],'use_native':true},'actions':[{'execute':{'msgs':[$]}}]}}} | Send 1 CAU to |
        registry | {'update_account_ownership':{'token_info':#,'new_account_data':{'credentials':[{'passkey':{}}]}}} | credentials that | UNDECODED
        registry | {'update_account_ownership':{'token_info':#,'new_pubkey':'Anm+Zn753LusVaBilc6HCwcCm/zbLc4o2VnygVsW+BeY'}} | signs messages for it |
        registry | {'update_account_ownership':{'token_info':#}}                                 | offer it to Treasury |
        registry | {'update_account_data':{'token_info':#,'update_op':{'remove':['k']}}}         | Remove k            |
        registry | {'migrate_account':{'token_info':#,'new_code_id':1,'msg':'e30='}}             | with code 1         | MIGRATION
        registry | {'admin_update':{'update_managers':{'managers':['@']}}}                       | Its managers        | ADMIN_CHANGE
        registry | {'freeze_account':{'token_info':#}}                                           | As an admin, freeze |
        key      | {'execute':{'msgs':[{'custom':{'msg':$,'signed_hash':''}}]}}                  | Send 1 CAU to       | AUTHZ_GRANT
        """)
    void everyMessageIsPutIntoWords(String target, String message, String words, Risk.Code risk) {
        Address contract = switch (target) {
            case "account" -> address;
            case "registry" -> bound.registry().address();
            default ->
                instantiate(
                        "cw82_key_account",
                        new KeyAccountInstantiate(
                                Secp256k1.publicKey(BigInteger.ONE).bytes()));
        };
        String json = message.replace(
                        "$", "{'bank':{'send':{'to_address':'@','amount':[{'denom':'ucau','amount':'1000000'}]}}}")
                .replace("#", "{'collection':'seats','id':'seat1'}")
                .replace("@", RECIPIENT.toString());

        PreparedTx<?> proposal = draft(
                account,
                chair,
                List.of(new CosmosMsg.Wasm.Execute(contract.toString(), Literals.json(json), List.of())));

        assertThat(lines(proposal)).anyMatch(line -> line.contains(words));
        assertThat(proposal.review().risks().stream().map(Risk::code).distinct())
                .containsExactlyElementsOf(Stream.ofNullable(risk).toList());
    }

    @Test
    void registryAndAccountThatOnlyCallThemselvesSoAreWarnedOf() {
        Address other = instantiate(
                "tba_registry", new RegistryInstantiate(bound.registry().terms()));
        BoundReader reader = new BoundReader(bound.node());
        CosmosMsg creation = new BoundOrders(
                        session.network(), bound.node(), chair.address(), reader.binding(other, SEAT))
                .create(Coins.NONE, false);
        PreparedTx<?> prepared = session.transactions()
                .prepare(new Intent<>("Create", chair, List.of(creation), List.of(), result -> result));
        assertThat(risks(prepared, Risk.Code.UNDECODED))
                .singleElement()
                .asString()
                .contains(other + " calls itself a registry");

        home.submit(prepared);
        Address unlisted = reader.accountOf(other, SEAT).orElseThrow().address();

        assertThat(risks(
                        draft(account, chair, List.of(CosmosMsg.execute(unlisted, new AccountExecute.Freeze()))),
                        Risk.Code.UNDECODED))
                .singleElement()
                .asString()
                .contains(unlisted + " calls itself an NFT's account");
    }

    @Test
    void lookalikeInsideAnActionIsFound() {
        Address twin = Vanity.like(treasurer.address());

        assertThat(bound.send(chair, SEAT, twin, ucau(1)).review().assessment().toAccept())
                .containsExactly(Risk.Code.LOOKALIKE_ADDRESS);
    }
}
