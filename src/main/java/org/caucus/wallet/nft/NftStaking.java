package org.caucus.wallet.nft;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caucus.chain.Chain;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.nft.ClaimType;
import org.caucus.protocol.nft.StakingExecute;
import org.caucus.protocol.nft.StakingQuery;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.StakingContract;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Transactions;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;
import org.jspecify.annotations.Nullable;

/** What a holder sees of a staking contract, and does with it. */
public final class NftStaking {
    /** How many claims one holder may have open in a contract from before 2.6. */
    private static final int OLDER_CLAIM_LIMIT = 70;

    private final Chain chain;
    private final Node node;
    private final OnftReader module;
    private final Transactions transactions;

    public NftStaking(Network network, Chain chain, Node node, Transactions transactions) {
        this.chain = chain;
        this.node = node;
        this.module = new OnftReader(network, node);
        this.transactions = transactions;
    }

    public Optional<Address> governing(Account account) {
        return StakingContract.governing(node, account);
    }

    public StakingContract contract(Account account) {
        return contract(governing(account)
                .orElseThrow(() -> new Refusal("The members of " + account.name() + " are not stakers of NFTs.")));
    }

    public StakingContract contract(Address address) {
        module.requireModule();
        return StakingContract.read(node, address);
    }

    public Holdings holdings(StakingContract contract, Address holder) {
        return new HoldingsReader(chain, node, module, contract, holder).read();
    }

    /** Some of the holdings, if they are many. */
    public Optional<Holdings> glimpse(StakingContract contract, Address holder) {
        StakingQuery.StakedNfts first = new StakingQuery.StakedNfts(holder, null, Uint64.of(OnftReader.PAGE_SIZE));
        return module.glimpse(
                contract.collection(),
                holder,
                node.smart(contract.address(), first).ids());
    }

    /** Without a holder, its own power is zero. */
    public Power power(StakingContract contract, Optional<Address> holder) {
        BigInteger own = holder.map(address -> powerAt(contract, address, StakingContract.FROM_NOW_ON))
                .orElse(BigInteger.ZERO);
        BigInteger reported = node.smart(contract.address(), new StakingQuery.TotalPowerAtHeight(null))
                .power();
        boolean settling = !reported.equals(contract.staked())
                || holder.filter(address -> !own.equals(powerAt(contract, address, null)))
                        .isPresent();
        return new Power(own, contract.staked(), contract.needed(), contract.supply(), settling);
    }

    /** Any move but a transfer or a burn, which are {@link Nfts}'s. */
    public PreparedTx<Moved> prepare(Move move, Address address, Identity holder, Choosing choosing) {
        StakingContract contract = contract(address);
        Holdings holdings = holdings(contract, holder.address());
        List<Nft> chosen = holdings.pick(move, choosing);
        return transactions.prepare(
                switch (move) {
                    case STAKE, FINISH -> stake(move, contract, holder, chosen);
                    case UNSTAKE -> unstake(contract, holder, holdings, chosen);
                    case CLAIM -> claim(contract, holder, holdings, stillHeld(contract, chosen), chosen);
                    case CANCEL -> cancel(contract, holder, chosen);
                    case TRANSFER, BURN -> throw new IllegalArgumentException("Not a staking contract's move: " + move);
                });
    }

    /** A token that is only prepared is prepared again, since its preparer may be an earlier owner. */
    private Intent<Moved> stake(Move move, StakingContract contract, Identity holder, List<Nft> chosen) {
        Moved moved = Moved.of(move, chosen);
        List<String> held = ids(chosen.stream().limit(Moved.MOST).filter(Move.STAKE::appliesTo));
        List<String> sent = ids(chosen.stream().limit(Moved.MOST).filter(nft -> !Move.STAKE.appliesTo(nft)));
        module.requireTransferable(
                contract.collection(), held, "can never be staked: staking is a transfer to the contract");
        List<CosmosMsg> messages = new ArrayList<>();
        if (!held.isEmpty()) {
            messages.addAll(contract.stake(holder.address(), held));
        }
        if (!sent.isEmpty()) {
            messages.add(CosmosMsg.execute(contract.address(), new StakingExecute.ConfirmStake(sent)));
        }
        String wayBack = contract.unstakingPeriod()
                .map(period -> "Getting it back takes " + Durations.describe(period) + " from unstaking.")
                .orElse("Unstaking returns it at once.");
        return moved.intent(
                holder,
                messages,
                List.of(Note.info("Each staked NFT is one vote on the proposals made after this. " + wayBack)));
    }

    private Intent<Moved> unstake(StakingContract contract, Identity holder, Holdings holdings, List<Nft> chosen) {
        if (holdings.olderContract() && contract.unstakingPeriod().isPresent()) {
            requireRoomForClaims(holdings, chosen.size());
        }
        Moved moved = Moved.of(Move.UNSTAKE, chosen);
        List<Note> notes = new ArrayList<>();
        notes.add(Note.info("The votes are gone for proposals made after this. "
                + contract.unstakingPeriod()
                        .map(period -> "The NFTs can be claimed after " + Durations.describe(period) + ".")
                        .orElse("The NFTs come back at once.")));
        BigInteger staked = contract.staked();
        BigInteger remaining = staked.subtract(BigInteger.valueOf(moved.ids().size()));
        if (staked.compareTo(contract.needed()) >= 0 && remaining.compareTo(contract.needed()) < 0) {
            notes.add(Note.warning(
                    "This leaves %s staked of the %s that the DAO needs, so it will take no proposals until more are staked."
                            .formatted(remaining, contract.needed())));
        }
        return moved.intent(
                holder, List.of(CosmosMsg.execute(contract.address(), new StakingExecute.Unstake(moved.ids()))), notes);
    }

    private static void requireRoomForClaims(Holdings holdings, int wanted) {
        long open = holdings.nfts().stream()
                .filter(nft -> nft.release().isPresent())
                .count();
        long room = OLDER_CLAIM_LIMIT - open;
        if (wanted > room) {
            throw new Refusal(
                    "This contract is older than version 2.6 and lets a holder have %d open claims, one for each NFT that is unstaked and not yet claimed. You have %d, so %d more do not fit. %s"
                            .formatted(
                                    OLDER_CLAIM_LIMIT,
                                    open,
                                    wanted,
                                    room > 0
                                            ? "Unstake up to " + room + " now, and the rest after claiming."
                                            : "Claim some first."));
        }
    }

    /** Claims in the older format cannot be singled out: the contract pays all that are due. */
    private static Intent<Moved> claim(
            StakingContract contract, Identity holder, Holdings holdings, List<Nft> chosen, List<Nft> asked) {
        Predicate<Nft> older = nft -> holdings.olderContract() || nft.legacy();
        List<Nft> together = chosen.stream().anyMatch(older)
                ? holdings.in(Nft.State.CLAIMABLE).stream().filter(older).toList()
                : List.of();
        Moved moved = Moved.of(
                Move.CLAIM,
                Stream.concat(together.stream(), chosen.stream().filter(older.negate()))
                        .toList());
        List<String> singly = moved.ids().stream().skip(together.size()).toList();
        List<StakingExecute> claims = new ArrayList<>();
        if (!together.isEmpty()) {
            claims.add(new StakingExecute.ClaimNfts(holdings.olderContract() ? null : new ClaimType.Legacy()));
        }
        if (!singly.isEmpty()) {
            claims.add(new StakingExecute.ClaimNfts(new ClaimType.Specific(singly)));
        }
        List<Note> notes = new ArrayList<>();
        if (!chosen.containsAll(together)) {
            notes.add(Note.info("Claims from before version 2.6 are paid together, so all " + together.size()
                    + " that are due come back."));
        }
        if (chosen.size() < asked.size()) {
            notes.add(Note.warning(takenAway(asked.stream()
                    .filter(Predicate.not(Set.copyOf(chosen)::contains))
                    .toList())));
        }
        return moved.intent(
                holder,
                claims.stream()
                        .map(claim -> CosmosMsg.execute(contract.address(), claim))
                        .toList(),
                notes);
    }

    /** The DAO can take away an NFT and leave its claim, which would then make every other fail with it. */
    private List<Nft> stillHeld(StakingContract contract, List<Nft> claims) {
        Set<String> gone = module.details(contract.collection(), ids(claims.stream())).stream()
                .filter(token -> !token.owner().equals(contract.address().toString()))
                .map(NftDetails::id)
                .collect(Collectors.toSet());
        List<Nft> payable =
                claims.stream().filter(nft -> !gone.contains(nft.id())).toList();
        if (payable.isEmpty()) {
            throw new Refusal(takenAway(claims));
        }
        return payable;
    }

    private static String takenAway(List<Nft> claims) {
        return SafeText.line("The DAO has taken " + Phrases.list(ids(claims.stream()))
                + " out of the contract, so that cannot be claimed.");
    }

    private static Intent<Moved> cancel(StakingContract contract, Identity holder, List<Nft> chosen) {
        Moved moved = Moved.of(Move.CANCEL, chosen);
        return moved.intent(
                holder,
                List.of(CosmosMsg.execute(contract.address(), new StakingExecute.CancelStake(moved.ids(), null))),
                List.of(Note.info(
                        "The preparations are deleted, and any of these NFTs that the contract has come back.")));
    }

    private BigInteger powerAt(StakingContract contract, Address holder, @Nullable Uint64 height) {
        return node.smart(contract.address(), new StakingQuery.VotingPowerAtHeight(holder, height))
                .power();
    }

    private static List<String> ids(Stream<Nft> nfts) {
        return nfts.map(Nft::id).toList();
    }
}
