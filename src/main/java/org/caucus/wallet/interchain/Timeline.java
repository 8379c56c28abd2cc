package org.caucus.wallet.interchain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.wallet.ibc.Packet;
import org.caucus.wallet.words.Phrases;
import org.caucus.wallet.words.SafeText;

/** A packet's way: proposed, sent, received, and its end. */
public record Timeline(Packet packet, String title, List<Timeline.Stage> stages) {

    public enum Mark {
        DONE,
        WAITING,
        FAILED,
        /** It cannot be said whether it happened. */
        UNKNOWN
    }

    /** One step, with when it happened or else empty. */
    public record Stage(String name, Mark mark, String when) {}

    /**
     * Lays a packet out.
     *
     * @param proposal the one that sent it
     * @param here when a block of the account's chain was made, in words
     * @param there the same for the host, if it can be asked
     */
    static Timeline of(
            Packet packet,
            Optional<StoredProposal> proposal,
            LongFunction<String> here,
            Optional<LongFunction<String>> there) {
        List<Stage> stages = new ArrayList<>();
        proposal.ifPresent(stored -> stages.add(
                new Stage("Proposed", Mark.DONE, here.apply(stored.startHeight().bits()))));
        stages.add(new Stage(
                "Sent",
                Mark.DONE,
                packet.sent().map(sent -> here.apply(sent.height())).orElse("")));
        String arrival = packet.received()
                .flatMap(received -> there.map(host -> host.apply(received.height())))
                .orElse("");
        String end =
                packet.settled().map(settled -> here.apply(settled.height())).orElse("");
        Mark unseen = there.isPresent() ? Mark.WAITING : Mark.UNKNOWN;
        stages.addAll(
                switch (packet.state()) {
                    case PENDING ->
                        List.of(
                                new Stage("Received", packet.received().isPresent() ? Mark.DONE : unseen, arrival),
                                new Stage("Answered", Mark.WAITING, ""));
                    case SUCCEEDED ->
                        List.of(new Stage("Received", Mark.DONE, arrival), new Stage("Succeeded", Mark.DONE, end));
                    case FAILED ->
                        List.of(new Stage("Received", Mark.DONE, arrival), new Stage("Failed", Mark.FAILED, end));
                    case TIMED_OUT ->
                        List.of(new Stage("Never received", Mark.FAILED, ""), new Stage("Timed out", Mark.FAILED, end));
                });
        String title = proposal.map(stored ->
                        "Proposal " + packet.proposals().get(0) + ": " + Phrases.clipped(SafeText.line(stored.title())))
                .orElse(packet.sent().isPresent() ? "Sent without a proposal" : "A packet");
        return new Timeline(packet, title, stages);
    }
}
