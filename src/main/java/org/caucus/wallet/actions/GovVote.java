package org.caucus.wallet.actions;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.Look;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.stake.GovProposal;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;

/** The account's vote on a proposal to the chain's own governance. */
final class GovVote extends ActionKind {

    private static final Input<Uint64> PROPOSAL = Input.text(
                    "proposal", "Governance proposal", "Its number", Uint64::parse)
            .required("Choose a proposal.")
            .among(context -> context.stakes().openGovProposals().stream()
                    .map(open ->
                            new Look.Option(open.id().toString(), open.id() + ". " + Phrases.clipped(open.title())))
                    .toList());
    private static final Input<CosmosMsg.Gov.Option> OPTION =
            Input.oneOf("option", "Vote", List.of(CosmosMsg.Gov.Option.values()));

    GovVote() {
        super("gov-vote", Kinds.STAKING, "Governance vote", PROPOSAL, OPTION);
    }

    @Override
    public Optional<String> whyNot(Context context) {
        return context.restrictions().whyNot(Restrictions.Feature.GOV_MESSAGES);
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        return List.of(new CosmosMsg.Gov.Vote(form.get(PROPOSAL), null, form.get(OPTION)));
    }

    /** One that is not open is no error: it may be open by the time that the account has voted. */
    @Override
    protected List<Note> remarks(Form form) {
        List<GovProposal> open = form.context().stakes().openGovProposals();
        Optional<Uint64> chosen = form.ifValid(PROPOSAL);
        if (chosen.isEmpty()) {
            return open.isEmpty() ? List.of(Note.info("No governance proposal is open for votes.")) : List.of();
        }
        return List.of(open.stream()
                .filter(proposal -> proposal.id().equals(chosen.get()))
                .map(proposal ->
                        Note.info("It counts only if executed before " + Durations.moment(proposal.votingEnds()) + "."))
                .findFirst()
                .orElse(Note.warning("Governance proposal " + chosen.get() + " is not open for votes.")));
    }

    @Override
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        return messages.get(0) instanceof CosmosMsg.Gov.Vote vote
                ? Optional.of(Map.of(
                        PROPOSAL.name(), vote.proposalId().toString(), OPTION.name(), Phrases.lower(vote.choice())))
                : Optional.empty();
    }
}
