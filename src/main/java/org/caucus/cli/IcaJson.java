package org.caucus.cli;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.protocol.ica.ControllerQuery;
import org.caucus.wallet.ibc.Controller;
import org.caucus.wallet.ibc.Link;
import org.caucus.wallet.ibc.Packet;
import org.caucus.wallet.interchain.InterchainAccount;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Fact;
import org.jspecify.annotations.Nullable;

/** An interchain account as {@code --json} gives it. */
record IcaJson(
        @Nullable Address address,
        ControllerQuery.Status channelStatus,
        InterchainAccount.Phase phase,
        Address controller,
        String version,
        @Nullable String hostChainId,
        @Nullable String hostNetwork,
        @Nullable String connectionId,
        @Nullable String channelId,
        IbcChannel.@Nullable Order ordering,
        @Nullable List<Coin> balances,
        @Nullable List<IcaJson.Delegation> delegations,
        List<Note> notes,
        List<IcaJson.PacketJson> packets,
        boolean complete) {

    record Delegation(Address validator, Coin amount, List<Coin> rewards) {}

    record PacketJson(
            Uint64 sequence,
            Packet.State state,
            String channelId,
            @Nullable Uint64 proposalId,
            String explanation,
            String original,
            Packet.@Nullable Moment sent,
            Packet.@Nullable Moment received,
            Packet.@Nullable Moment settled,
            @Nullable Instant timeout,
            List<Fact> answers) {

        static PacketJson of(Packet packet) {
            return new PacketJson(
                    packet.sequence(),
                    packet.state(),
                    packet.channel(),
                    packet.proposals().stream().findFirst().orElse(null),
                    packet.explanation(),
                    packet.original(),
                    packet.sent().orElse(null),
                    packet.received().orElse(null),
                    packet.settled().orElse(null),
                    packet.timeout().orElse(null),
                    packet.answers());
        }
    }

    /** Its packets stand in the order in which they were sent. */
    static IcaJson of(InterchainAccount account) {
        Controller controller = account.controller();
        Optional<InterchainAccount.Holdings> held = account.holdings();
        List<PacketJson> packets = new ArrayList<>(account.packets().stream()
                .map(timeline -> PacketJson.of(timeline.packet()))
                .toList());
        Collections.reverse(packets);
        return new IcaJson(
                controller.account().orElse(null),
                switch (account.phase()) {
                    case OPEN -> ControllerQuery.Status.OPEN;
                    case CLOSED -> ControllerQuery.Status.CLOSED;
                    case OPENING, STALLED -> ControllerQuery.Status.INIT;
                },
                account.phase(),
                controller.address(),
                controller.version(),
                controller.link().map(Link::hostChainId).orElse(null),
                held.map(there -> there.network().name()).orElse(null),
                controller.link().map(Link::connection).orElse(null),
                controller
                        .channel()
                        .map(channel -> channel.endpoint().channelId())
                        .orElse(null),
                controller.channel().map(IbcChannel::order).orElse(null),
                held.map(there -> there.balances().list()).orElse(null),
                held.map(there -> there.stakes().stream()
                                .map(stake -> new Delegation(
                                        stake.validator().operator(),
                                        stake.staked(),
                                        stake.rewards().list()))
                                .toList())
                        .orElse(null),
                account.notes(),
                packets,
                account.complete());
    }
}
