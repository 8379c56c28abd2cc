package org.caucus.wallet.decode;

import com.google.protobuf.Any;
import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.caucus.cosmos.proto.onft.MsgMintONFT;
import org.caucus.cosmos.proto.onft.MsgTransferONFT;
import org.caucus.protocol.proto.MessageTypes;
import org.caucus.wallet.review.Action;

/** What many messages in a row do alike to different NFTs. They are put under one line, so that nothing else can hide among them. */
record NftRun(String verb, String collection, String recipient) {

    /** Nothing for a message that has more to it than that. */
    static Optional<NftRun> of(Any packed, Scope scope) {
        Message message = MessageTypes.open(packed)
                .filter(MessageTypes::isWhole)
                .filter(opened ->
                        MessageTypes.signerOf(opened).filter(scope::isActor).isPresent())
                .orElse(null);
        if (message instanceof MsgTransferONFT transfer) {
            return Optional.of(new NftRun("Give", transfer.getDenomId(), transfer.getRecipient()));
        }
        return message instanceof MsgMintONFT mint
                        && mint.getTransferable()
                        && mint.getRoyaltyShare().matches("0*")
                ? Optional.of(new NftRun("Mint", mint.getDenomId(), mint.getRecipient()))
                : Optional.empty();
    }

    /** The actions of the items, with each long run as one. */
    static <T> List<Action> folded(
            List<T> items, Function<T, Optional<NftRun>> run, Function<T, Action> action, Scope scope) {
        List<Action> actions = new ArrayList<>();
        for (List<T> alike : Runs.of(items, run)) {
            List<Action> each = alike.stream().map(action).toList();
            actions.addAll(run.apply(alike.get(0))
                    .filter(same -> each.size() >= MessageActions.BATCH)
                    .map(same -> List.of(Action.of(
                            "%s %d NFTs of \"%s\" to %s"
                                    .formatted(
                                            same.verb(),
                                            each.size(),
                                            same.collection(),
                                            scope.say().address(same.recipient())),
                            each)))
                    .orElse(each));
        }
        return actions;
    }
}
