package org.caucus.wallet.nft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;
import org.jspecify.annotations.Nullable;

/**
 * A holder's tokens of one collection.
 *
 * @param olderContract whether the staking contract is from before 2.6, and so limits claims and pays them all at once
 * @param gaps what the node could not tell
 * @param whole false for a glimpse, which is only for showing
 */
public record Holdings(
        Address holder, BlockInfo at, List<Nft> nfts, boolean olderContract, List<Note> gaps, boolean whole) {
    /** A part to show while a long list is read. */
    static Holdings glimpse(Address holder, BlockInfo at, Stream<Nft> some) {
        return new Holdings(
                holder,
                at,
                some.sorted(Comparator.comparing(Nft::id, Nft.ID_ORDER)).toList(),
                false,
                List.of(),
                false);
    }

    public List<Nft> in(Nft.State state) {
        return nfts.stream().filter(nft -> nft.state() == state).toList();
    }

    /** "210 held and 40 staked". */
    public String summary() {
        if (!whole) {
            return "Only " + nfts.size() + " are read so far";
        }
        List<String> counts = Stream.of(Nft.State.values())
                .filter(state -> !in(state).isEmpty())
                .map(state -> in(state).size() + " " + state.words())
                .toList();
        return counts.isEmpty() ? "No NFTs" : Phrases.list(counts);
    }

    /** What the holder should know of stakes that were left half done, and of the list's limits. */
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        long open = nfts.stream().filter(Move.CANCEL::appliesTo).count();
        if (open > 0) {
            notes.add(Note.warning("Staking was begun and not finished for " + Phrases.count(open, "NFT")
                    + ". A half-finished stake gives no vote: finish or cancel it."));
        }
        int stranded = in(Nft.State.STRANDED).size();
        if (stranded > 0) {
            notes.add(
                    Note.warning(
                            Phrases.count(stranded, "NFT")
                                    + " went to the contract without being prepared. Only a proposal of the DAO can return a stranded NFT."));
        }
        notes.addAll(gaps);
        return notes;
    }

    /** The chosen tokens, of which there is at least one, and to each of which the move applies. */
    List<Nft> pick(Move move, Choosing choosing) {
        List<Nft> picked;
        if (choosing instanceof Choosing.These these) {
            Map<String, Nft> byId = nfts.stream().collect(Collectors.toMap(Nft::id, nft -> nft));
            picked = these.ids().stream()
                    .distinct()
                    .map(id -> require(move, id, byId.get(id)))
                    .toList();
        } else {
            picked = nfts.stream().filter(move::appliesTo).toList();
        }
        if (picked.isEmpty()) {
            throw new Refusal("There is nothing to %s: %s has %s."
                    .formatted(lower(move.verb()), holder, nfts.isEmpty() ? "no NFTs of this collection" : summary()));
        }
        return picked;
    }

    private Nft require(Move move, String id, @Nullable Nft nft) {
        if (nft == null) {
            throw new Refusal("%s has no NFT %s of this collection.".formatted(holder, SafeText.line(id)));
        }
        if (!move.appliesTo(nft)) {
            String detail = switch (nft.state()) {
                case UNSTAKING -> " (" + lower(nft.standing(at)) + ")";
                case STRANDED -> ", and only a proposal of the DAO can return it";
                default -> "";
            };
            throw new Refusal("You cannot %s %s: it is %s%s."
                    .formatted(
                            lower(move.verb()), SafeText.line(id), nft.state().words(), detail));
        }
        return nft;
    }

    private static String lower(String words) {
        return words.toLowerCase(Locale.ROOT);
    }
}
