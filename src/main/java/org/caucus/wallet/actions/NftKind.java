package org.caucus.wallet.actions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.account.StakingContract;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.network.Onfts;
import org.caucus.wallet.nft.NftText;

/** What the actions on NFTs share. */
abstract class NftKind extends ActionKind {

    static final Input<String> COLLECTION =
            Input.text("collection", "Collection", "The collection's id", NftText::collectionId);
    static final Input<Address> RECIPIENT =
            Input.address("recipient", "Recipient").required("Enter the recipient.");
    static final Input<List<String>> TOKENS = Input.text("tokens", "NFTs", "Their ids, separated by commas", text -> {
        List<String> ids = Stream.of(text.split("[,\\s]+", -1))
                .filter(id -> !id.isEmpty())
                .map(NftText::tokenId)
                .distinct()
                .toList();
        if (ids.isEmpty()) {
            throw new BadValueException("Enter the id of at least one NFT.");
        }
        return ids;
    });

    NftKind(String id, String name, Input<?>... inputs) {
        super(id, Kinds.NFTS, name, inputs);
    }

    @Override
    public Optional<String> whyNot(Context context) {
        return Onfts.creationFee(context.node()).isPresent()
                ? context.restrictions().whyNot(Restrictions.Feature.STARGATE_MESSAGES)
                : Optional.of(context.network().name() + " has no x/onft module.");
    }

    /** The account's own collection, where it has one. */
    static Map<String, String> ownCollection(Context context) {
        return ownContract(context)
                .map(contract -> Map.of(
                        COLLECTION.name(),
                        StakingContract.read(context.node(), contract).collection()))
                .orElse(Map.of());
    }

    static Optional<Address> ownContract(Context context) {
        return context.through().isPresent()
                ? Optional.empty()
                : StakingContract.governing(context.node(), context.account().account());
    }
}
