package org.caucus.wallet.notary;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.notary.ActionMode;
import org.caucus.cosmos.proto.notary.NotaryInfo;
import org.caucus.cosmos.proto.notary.PostVerificationAction;
import org.caucus.cosmos.proto.notary.VerificationMechanism;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.notary.AssetType;
import org.caucus.protocol.sdjwt.Requirement;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.SafeText;

/**
 * A NotaryInfo: what is checked before data is notarised under it.
 *
 * @param caller the check of whoever notarises
 * @param asset the check of the data
 * @param stored as the chain tells it
 */
public record Info(
        Uint64 id, Address admin, AssetType type, Optional<Gate> caller, Optional<Gate> asset, NotaryInfo stored) {

    public String title() {
        return "NotaryInfo " + id + ", for " + type.label() + "s";
    }

    public Stream<Gate> gates() {
        return Stream.concat(caller.stream(), asset.stream());
    }

    /** Whether anyone can notarise anything under it. */
    public boolean checksNothing() {
        return caller.isEmpty() && asset.isEmpty() && !stored.hasVerificationMechanism();
    }

    /** What the notary itself requires of this sender's credential. */
    List<Requirement> ofCaller(Gate gate, Address sender) {
        return gate.route().ofCaller(id, Optional.of(sender).filter(bound -> stored.getBindSender()));
    }

    /** The claims that a caller's credential must disclose, whoever sends it. */
    public Set<String> callerClaims() {
        return caller.map(gate -> gate.claimsAsked(ofCaller(gate, admin))).orElse(Set.of());
    }

    /** The claims that an asset's credential must disclose, whatever the asset. */
    public Set<String> assetClaims() {
        return asset.map(gate -> gate.claimsAsked(gate.route().ofAsset(AssetId.of(ByteString.EMPTY))))
                .orElse(Set.of());
    }

    public List<Fact> facts(Labels labels) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact("Admin", labels.full(admin)));
        facts.addAll(checks(labels));
        if (stored.hasPostVerificationAction()) {
            PostVerificationAction action = stored.getPostVerificationAction();
            facts.add(new Fact(
                    "Afterwards",
                    action.getKind() == ActionMode.ACTION_MODE_INSTANTIATE
                            ? "A contract of code " + new Uint64(action.getCodeId()) + " is made for each asset"
                            : "The contract " + SafeText.line(action.getContractAddr()) + " is told of each asset"));
        }
        return facts;
    }

    List<Fact> checks(Labels labels) {
        if (checksNothing()) {
            return List.of(new Fact("Checks", "None: anyone can notarise anything under it"));
        }
        List<Fact> facts = new ArrayList<>();
        String binding = stored.getBindSender() ? ". The credential must name the sender" : "";
        facts.add(new Fact(
                "Caller route", caller.map(gate -> gate.words(labels) + binding).orElse("None")));
        facts.add(new Fact("Asset route", asset.map(gate -> gate.words(labels)).orElse("None")));
        if (stored.hasVerificationMechanism()) {
            VerificationMechanism mechanism = stored.getVerificationMechanism();
            facts.add(new Fact(
                    "Own verifier",
                    SafeText.line(mechanism.getContractAddr()) + ", of code " + new Uint64(mechanism.getCodeId())));
        }
        return facts;
    }
}
