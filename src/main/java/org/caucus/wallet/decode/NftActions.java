package org.caucus.wallet.decode;

import com.google.protobuf.Message;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.proto.onft.Metadata;
import org.caucus.cosmos.proto.onft.MsgBurnONFT;
import org.caucus.cosmos.proto.onft.MsgCreateDenom;
import org.caucus.cosmos.proto.onft.MsgMintONFT;
import org.caucus.cosmos.proto.onft.MsgTransferONFT;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;

/** Reads the messages of the NFT module. */
record NftActions(Scope scope) {

    private static final Set<ContractKind> CANNOT_SEND = Set.of(
            ContractKind.MEMBERSHIP,
            ContractKind.STAKERS,
            ContractKind.CONTROLLER,
            ContractKind.FACTORY,
            ContractKind.TBA_REGISTRY);

    Optional<Action> read(Message message) {
        if (message instanceof MsgTransferONFT transfer) {
            return Optional.of(giving(new TokenInfo(transfer.getDenomId(), transfer.getId()), transfer.getRecipient()));
        }
        if (message instanceof MsgBurnONFT burn) {
            return Optional.of(Action.of(
                    "Destroy " + token(burn.getId(), burn.getDenomId()) + " for good",
                    new BoundCargo(scope, new TokenInfo(burn.getDenomId(), burn.getId())).burning()));
        }
        if (message instanceof MsgMintONFT mint) {
            return Optional.of(minting(mint));
        }
        return message instanceof MsgCreateDenom create ? Optional.of(creation(create)) : Optional.empty();
    }

    Action giving(TokenInfo nft, String recipient) {
        handTo(recipient, nft.id());
        return Action.of(
                "Give " + token(nft.id(), nft.collection()) + " to " + scope.recipient(recipient),
                new BoundCargo(scope, nft).goingTo(recipient));
    }

    private Action minting(MsgMintONFT mint) {
        handTo(mint.getRecipient(), mint.getId());
        Metadata about = mint.getMetadata();
        List<Action> details = new ArrayList<>(texts(
                "Name",
                about.getName(),
                "Description",
                about.getDescription(),
                "Picture",
                about.getMediaUri(),
                "Preview",
                about.getPreviewUri(),
                "Its hash",
                about.getUriHash(),
                "Data",
                mint.getData()));
        if (!mint.getTransferable()) {
            details.add(Action.of("It can never be transferred or staked"));
        }
        if (mint.getExtensible()) {
            details.add(Action.of("It is marked as extensible"));
        }
        if (mint.getNsfw()) {
            details.add(Action.of("It is marked as not safe for work"));
        }
        if (!mint.getRoyaltyShare().matches("0*")) {
            details.add(Action.of("Royalty: " + share(mint.getRoyaltyShare())));
        }
        return Action.of(
                "Mint " + token(mint.getId(), mint.getDenomId()) + " for " + scope.recipient(mint.getRecipient()),
                details);
    }

    private Action creation(MsgCreateDenom create) {
        List<Action> details = new ArrayList<>(texts(
                "Name",
                create.getName(),
                "Symbol",
                create.getSymbol(),
                "Description",
                create.getDescription(),
                "Address of its page",
                create.getUri(),
                "Its hash",
                create.getUriHash(),
                "Preview",
                create.getPreviewUri(),
                "Schema",
                create.getSchema(),
                "Data",
                create.getData()));
        create.getRoyaltyReceiversList()
                .forEach(receiver -> details.add(Action.of(share(receiver.getWeight()) + " of its royalties go to "
                        + scope.address(receiver.getAddress()))));
        if (create.getUpdatableData()) {
            details.add(Action.of("The data of its NFTs can be changed later"));
        }
        return Action.of(
                "Create the NFT collection \"" + create.getId() + "\" for a fee of "
                        + scope.spent(List.of(Coin.fromProto(create.getCreationFee()))),
                details);
    }

    private void handTo(String recipient, String id) {
        scope.say().parse(recipient).flatMap(scope.say().lookup()::contract).ifPresent(contract -> {
            if (contract.kind() == ContractKind.STAKING) {
                scope.note(new Deed.NftDeposit(contract.address(), id));
            } else if (contract.wallet() != null || CANNOT_SEND.contains(contract.kind())) {
                scope.raise(Risk.severe(
                        Risk.Code.STRANDED_NFT,
                        scope.say().address(contract.address())
                                + " can never pass an NFT on, so one that it gets is lost."));
            }
        });
    }

    private static String token(String id, String collection) {
        return "the NFT \"" + id + "\" of \"" + collection + "\"";
    }

    private static String share(String atomics) {
        if (!atomics.matches("[0-9]{1,38}")) {
            throw new BadValueException("It is not a share.");
        }
        return Decimal.parse(new BigDecimal(atomics).movePointLeft(18).toPlainString())
                .percent();
    }

    /** Each label is followed by its text, and those without one are left out. */
    private static List<Action> texts(String... labelled) {
        return IntStream.iterate(0, index -> index < labelled.length, index -> index + 2)
                .filter(index -> !labelled[index + 1].isEmpty())
                .mapToObj(index -> ProposalCall.quotation(labelled[index], labelled[index + 1]))
                .toList();
    }
}
