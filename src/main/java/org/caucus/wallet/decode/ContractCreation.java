package org.caucus.wallet.decode;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.membership.MembershipInstantiate;
import org.caucus.protocol.proxy.WalletInstantiate;
import org.caucus.protocol.vote.FlexInstantiate;
import org.caucus.wallet.network.StockContract;
import org.caucus.wallet.review.Action;
import org.jspecify.annotations.Nullable;

/** Reads the creation of a contract. The message is put into words only for a code that the network's profile names. */
final class ContractCreation {

    private final Vocabulary say;

    ContractCreation(Vocabulary say) {
        this.say = say;
    }

    Action read(String label, Uint64 codeId, @Nullable String admin, ByteString message) {
        String text = "Create the contract \"" + label + "\" from code " + codeId;
        Action action = say.stockContract(codeId)
                .flatMap(contract -> terms(contract, message))
                .map(terms -> Action.of(text, terms))
                .orElseGet(() -> Action.undecoded(text, ActionReader.raw(message)));
        String upgrades = admin == null || admin.isEmpty()
                ? "Its code can never be replaced"
                : "Its code can be replaced by " + say.address(admin);
        return action.with(List.of(Action.of(upgrades), Action.of("The code's checksum: " + say.checksum(codeId))));
    }

    private Optional<List<Action>> terms(StockContract contract, ByteString message) {
        try {
            return Optional.of(
                    switch (contract) {
                        case WALLET -> wallet(Json.STRICT.read(message, WalletInstantiate.class));
                        case MEMBERSHIP -> membership(Json.STRICT.read(message, MembershipInstantiate.class));
                        case VOTE -> vote(Json.STRICT.read(message, FlexInstantiate.class));
                    });
        } catch (JsonException notItsMessage) {
            return Optional.empty();
        }
    }

    private List<Action> wallet(WalletInstantiate wallet) {
        Stream<Action> admins =
                wallet.admins().stream().map(admin -> Action.of("Its funds can be spent by " + say.address(admin)));
        return Stream.concat(
                        admins, wallet.mutable() ? Stream.empty() : Stream.of(Action.of("That can never be changed")))
                .toList();
    }

    private List<Action> membership(MembershipInstantiate group) {
        Action admin = Action.of(
                group.admin() == null
                        ? "The members can never change"
                        : "The members can be changed by " + say.address(group.admin()));
        return Stream.concat(say.memberActions(group.members()), Stream.of(admin))
                .toList();
    }

    private List<Action> vote(FlexInstantiate vote) {
        return Stream.concat(
                        Stream.of(Action.of("Its voters are the members in " + say.address(vote.groupAddr()))),
                        say.settingsActions(vote.settings()))
                .toList();
    }
}
