package org.caucus.wallet.abstractaccount;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.gov.MsgSubmitProposal;
import org.caucus.protocol.abstractaccount.Decree;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.proto.MessageTypes;
import org.caucus.protocol.proto.TypedJson;
import org.caucus.wallet.files.GovernanceFile;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.network.AbstractModule;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Transactions;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.SafeText;

/** Changes the module: as the signer that holds its authority, or by a proposal to the chain's governance. */
public record Authority(Network network, Node node, Transactions transactions, Supplier<Labels> labels) {

    /** Nothing where the chain lacks it. */
    public Optional<AbstractModule> moduleIfAny() {
        return AbstractModule.on(node);
    }

    public AbstractModule module() {
        return AbstractModule.require(node, network);
    }

    public List<Fact> facts(AbstractModule module) {
        List<Fact> facts = new ArrayList<>();
        facts.add(new Fact(
                "Authority",
                module.isGoverned()
                        ? "The chain's governance (" + module.authority() + ")"
                        : labels.get().full(module.authority())));
        module.gasLimits()
                .ifPresent(limits -> facts.add(new Fact(
                        "Gas for a proxy",
                        String.format(
                                Locale.ROOT,
                                "%,d before a transaction, and %,d after it",
                                limits.before().toBigInteger(),
                                limits.after().toBigInteger()))));
        module.gasLimits()
                .ifPresent(limits -> facts.add(new Fact("Address prefix", SafeText.line(limits.addressPrefix()))));
        return facts;
    }

    public Optional<Address> holder(Decree.Directory directory, String role) {
        module();
        return AbstractModule.holder(node, directory, role);
    }

    /** For a key or an abstract account that holds the authority. A Super Account proposes the same as actions. */
    public PreparedTx<TxResult> decree(List<Decree> decrees, Identity signer) {
        requireSome(decrees);
        AbstractModule module = module();
        if (!module.authority().equals(signer.address())) {
            throw new Refusal(signer.name() + " is not the module's authority. " + whoIs(module));
        }
        List<CosmosMsg> messages = decrees.stream()
                .map(decree -> decree.toCosmosMsg(signer.address()))
                .toList();
        return transactions.prepare(
                new Intent<>("Change the abstractaccount module", signer, messages, List.of(), Function.identity()));
    }

    /** The {@code proposal.json} that puts the changes to the chain's governance. */
    public GovernanceFile proposal(List<Decree> decrees, String title, String summary, String metadata, Coin deposit) {
        requireSome(decrees);
        AbstractModule module = module();
        if (!module.isGoverned()) {
            throw new Refusal("Governance cannot change the module. " + whoIs(module));
        }
        if (title.isBlank() || summary.isBlank()) {
            throw new Refusal("A governance proposal needs a title and a summary.");
        }
        List<JsonNode> messages = decrees.stream()
                .map(decree -> TypedJson.write(Anys.pack(decree.sentBy(module.authority()))))
                .toList();
        return new GovernanceFile(messages, metadata, deposit.toString(), title, summary);
    }

    /** Submits any governance {@code proposal.json}, and gives the proposal's id. */
    public PreparedTx<Uint64> submit(ProposalFile file, Identity proposer) {
        MsgSubmitProposal submission = GovernanceFile.submission(file, proposer.address());
        boolean decrees = submission.getMessagesList().stream()
                .flatMap(packed -> MessageTypes.open(packed).stream())
                .anyMatch(message -> Refusal.about("A message of the proposal", () -> Decree.in(message))
                        .isPresent());
        List<Note> notes = (decrees ? moduleIfAny() : Optional.<AbstractModule>empty())
                        .filter(module -> !module.isGoverned())
                        .map(module ->
                                Note.warning("Even if it passes, it will fail: governance cannot change the module. "
                                        + whoIs(module)))
                        .stream()
                        .toList();
        CosmosMsg message = CosmosMsg.of(submission);
        return transactions.prepare(
                new Intent<>("Submit a governance proposal", proposer, List.of(message), notes, Authority::idIn));
    }

    private String whoIs(AbstractModule module) {
        return "Its authority is "
                + (module.isGoverned()
                        ? "the chain's governance, so a change takes a governance proposal"
                        : labels.get().full(module.authority()))
                + ".";
    }

    public static void requireSome(List<Decree> decrees) {
        if (decrees.isEmpty()) {
            throw new Refusal("It would change nothing. Give a gas limit, a role or a code id.");
        }
    }

    private static Uint64 idIn(TxResult result) {
        return result.events().stream()
                .filter(event -> event.type().equals("submit_proposal"))
                .flatMap(event -> event.value("proposal_id").stream())
                .map(Uint64::parse)
                .findFirst()
                .orElseThrow(() -> new Refusal("The chain did not report the proposal's id."));
    }
}
