package org.caucus.wallet.notary;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.caucus.cosmos.BlockInfo;
import org.caucus.keys.disk.PrivateFile;
import org.caucus.protocol.sdjwt.Requirement;
import org.caucus.protocol.sdjwt.SdJwt;
import org.caucus.protocol.verifier.RouteRequirements;
import org.caucus.wallet.problem.Refusal;

/**
 * A credential that is to be shown.
 *
 * @param further the claims to disclose beside those that the route asks for
 */
public record Disclosing(Credential credential, Set<String> further) {

    public Disclosing {
        further = Set.copyOf(further);
    }

    /** Writes a presentation of the further claims alone, but never over the credential, whose other claims would be lost. */
    public void write(Path source, Path target) {
        if (new PrivateFile(source).isSameAs(new PrivateFile(target))) {
            throw new Refusal(target + " is the credential itself. Give another name.");
        }
        credential.narrowedTo(further).write(target);
    }

    /** A presentation that the gate accepts now. It is checked here, so that one that would fail is shown to no node. */
    SdJwt passing(Gate gate, List<Requirement> added, BlockInfo now) {
        RouteRequirements route = gate.requireRoute().requirements();
        Set<String> chosen = new HashSet<>(further);
        chosen.addAll(gate.claimsAsked(added));
        SdJwt presentation = credential.present(chosen);
        route.verify(presentation, added, now);
        return presentation;
    }
}
