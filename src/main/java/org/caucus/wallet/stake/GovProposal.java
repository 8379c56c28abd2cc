package org.caucus.wallet.stake;

import java.time.Instant;
import org.caucus.cosmos.Uint64;

/**
 * A proposal to a chain's own governance.
 *
 * @param title safe to show, and empty if the chain keeps none
 */
public record GovProposal(Uint64 id, String title, Instant votingEnds) {}
