package org.caucus.wallet.decode;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.compliance.AdapterConfig;
import org.caucus.protocol.compliance.AdapterInstantiate;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.factory.FactoryExecute;
import org.caucus.protocol.factory.MultisigTerms;
import org.caucus.protocol.ica.ChannelOptions;
import org.caucus.protocol.ica.ControllerInstantiate;
import org.caucus.protocol.ica.LegacyInstantiate;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.membership.MembershipInstantiate;
import org.caucus.protocol.nft.StakersInstantiate;
import org.caucus.protocol.nft.StakingInstantiate;
import org.caucus.protocol.proxy.WalletInstantiate;
import org.caucus.protocol.vote.FlexInstantiate;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.VoteInstantiate;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.StockContract;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.words.Phrases;
import org.jspecify.annotations.Nullable;

/** Reads the creation of a contract or an account. A contract's message is put into words only for a code that the network's profile names. */
record ContractCreation(Scope scope) {

    static Stream<Action> settings(Scope scope, Settings settings) {
        return scope.say().settings(settings).stream().map(Action::of);
    }

    Action read(String label, Uint64 codeId, @Nullable String admin, ByteString message) {
        String text = "Create the contract \"" + label + "\" from code " + codeId;
        Action action = scope.say()
                .stockContract(codeId)
                .flatMap(contract -> terms(contract, message))
                .or(() -> legacyController(codeId, message))
                .or(() -> ofStakers(codeId, message))
                .or(() -> adapter(codeId, message))
                .map(terms -> Action.of(text, terms))
                .orElseGet(() -> WasmActions.foreign(scope, text, message));
        String upgrades = admin == null || admin.isEmpty()
                ? "Its code can never be replaced"
                : "Its code can be replaced by " + scope.address(admin);
        return action.with(List.of(
                Action.of(upgrades),
                Action.of("The code's checksum: " + scope.say().checksum(codeId))));
    }

    /** Notes where a Wallet, a staking contract or an adapter will be, so that calls of it further on can be read. */
    void foresee(CosmosMsg.Wasm.Instantiate2 create) {
        Stream.of(ContractKind.WALLET, ContractKind.STAKING, ContractKind.ADAPTER)
                .filter(kind -> isCodeOf(kind, create.codeId()))
                .forEach(kind -> scope.say()
                        .lookup()
                        .checksum(create.codeId())
                        .filter(hex -> hex.matches("[0-9a-f]{64}"))
                        .flatMap(checksum -> scope.actor()
                                .map(creator -> DerivedAddresses.predictableContract(
                                        Bytes.fromHex(checksum), creator, create.salt())))
                        .filter(address ->
                                scope.say().lookup().contract(address).isEmpty())
                        .ifPresent(
                                address -> scope.note(new Deed.Birth(new Lookup.Contract(address, kind, null, null)))));
    }

    Action account(Address factory, FactoryExecute.CreateMultisig order) {
        MultisigTerms terms = order.instantiateMultisigMsg();
        List<Action> details =
                new ArrayList<>(Stream.concat(members(terms.members()), settings(scope, terms.settings()))
                        .toList());
        ChannelOptions link = order.channelOpenInitOptions();
        details.add(Action.of("Interchain controller: over %s to %s on %s"
                .formatted(
                        link.connectionId(),
                        link.counterpartyConnectionId(),
                        order.icaChainId().isEmpty() ? "the other chain" : order.icaChainId())));
        if (order.postMsgs() != null) {
            details.add(Action.of(
                    "Then, as the new account and without a vote",
                    new MessageActions(scope.through(factory, Optional.empty())).read(order.postMsgs())));
        }
        return Action.of("Create a Super Account through " + scope.say().address(factory), details);
    }

    private Optional<List<Action>> terms(StockContract contract, ByteString message) {
        try {
            return Optional.of(
                    switch (contract) {
                        case WALLET -> wallet(Json.STRICT.read(message, WalletInstantiate.class));
                        case MEMBERSHIP -> membership(Json.STRICT.read(message, MembershipInstantiate.class));
                        case VOTE -> vote(Json.STRICT.read(message, FlexInstantiate.class));
                        case ICA_CONTROLLER -> controller(Json.STRICT.read(message, ControllerInstantiate.class));
                    });
        } catch (JsonException notItsMessage) {
            return Optional.empty();
        }
    }

    private List<Action> controller(ControllerInstantiate terms) {
        Stream<Action> reports = Stream.ofNullable(terms.sendCallbacksTo())
                .map(receiver ->
                        Action.of("It reports to " + scope.address(receiver) + ", which lets that block the channel"));
        return Stream.concat(
                        Stream.of(
                                owner(terms.owner()),
                                Action.of("Its channel: " + ControllerCall.terms(terms.channelOpenInitOptions()))),
                        reports)
                .toList();
    }

    private Optional<List<Action>> legacyController(Uint64 codeId, ByteString message) {
        try {
            return Optional.ofNullable(scope.say().network().codeIds().get(Network.LEGACY_CONTROLLER_CODE))
                    .filter(codeId::equals)
                    .map(legacy -> List.of(
                            owner(Json.STRICT
                                    .read(message, LegacyInstantiate.class)
                                    .admin()),
                            Action.of("A relayer must open its channel")));
        } catch (JsonException notItsMessage) {
            return Optional.empty();
        }
    }

    private Optional<List<Action>> ofStakers(Uint64 codeId, ByteString message) {
        try {
            if (isCodeOf(ContractKind.STAKING, codeId)) {
                return Optional.of(StakingCall.terms(Json.STRICT.read(message, StakingInstantiate.class), scope));
            }
            if (isCodeOf(ContractKind.STAKERS, codeId)) {
                return Optional.of(List.of(Action.of("Its members are those who stake in "
                        + scope.address(Json.STRICT
                                .read(message, StakersInstantiate.class)
                                .staking()))));
            }
            if (isCodeOf(ContractKind.VOTE, codeId)) {
                VoteInstantiate vote = Json.STRICT.read(message, VoteInstantiate.class);
                return Optional.of(Stream.concat(
                                Stream.of(Action.of("The members in " + scope.address(vote.groupAddr()) + " decide for "
                                        + scope.address(vote.walletAddr()))),
                                settings(scope, vote.settings()))
                        .toList());
            }
            return Optional.empty();
        } catch (JsonException notItsMessage) {
            return Optional.empty();
        }
    }

    private Optional<List<Action>> adapter(Uint64 codeId, ByteString message) {
        try {
            return scope.say()
                    .lookup()
                    .checksum(codeId)
                    .filter(AdapterConfig.CHECKSUM::equals)
                    .map(builtin -> AdapterCall.terms(
                            Json.STRICT.read(message, AdapterInstantiate.class).config(), scope));
        } catch (JsonException notItsMessage) {
            return Optional.empty();
        }
    }

    private boolean isCodeOf(ContractKind kind, Uint64 codeId) {
        return codeId.equals(scope.say().network().codeIds().get(kind.role()));
    }

    private Action owner(@Nullable Address owner) {
        return Action.of("It runs an interchain account for " + (owner == null ? "its creator" : scope.address(owner)));
    }

    private List<Action> wallet(WalletInstantiate wallet) {
        Stream<Action> admins =
                wallet.admins().stream().map(admin -> Action.of("Its funds can be spent by " + scope.address(admin)));
        return Stream.concat(
                        admins, wallet.mutable() ? Stream.empty() : Stream.of(Action.of("That can never be changed")))
                .toList();
    }

    private List<Action> membership(MembershipInstantiate group) {
        Action admin = Action.of(
                group.admin() == null
                        ? "The members can never change"
                        : "The members can be changed by " + scope.address(group.admin()));
        return Stream.concat(members(group.members()), Stream.of(admin)).toList();
    }

    private List<Action> vote(FlexInstantiate vote) {
        return Stream.concat(
                        Stream.of(Action.of("Its voters are the members in " + scope.address(vote.groupAddr()))),
                        settings(scope, vote.settings()))
                .toList();
    }

    private Stream<Action> members(List<Member> members) {
        return members.stream()
                .map(member -> Action.of(
                        "Give " + Phrases.count(member.weight(), "vote") + " to " + scope.address(member.addr())));
    }
}
