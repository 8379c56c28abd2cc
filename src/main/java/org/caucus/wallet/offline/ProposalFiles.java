package org.caucus.wallet.offline;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.caucus.chain.ChainException;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.proto.PastedMessages;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Accounts;
import org.caucus.wallet.assess.Appraisal;
import org.caucus.wallet.assess.Assessor;
import org.caucus.wallet.assess.ExactJson;
import org.caucus.wallet.decode.ActionReader;
import org.caucus.wallet.decode.Briefing;
import org.caucus.wallet.decode.Decoded;
import org.caucus.wallet.decode.Lookup;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.files.GovernanceFile;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proposal.ProposalDetail;
import org.caucus.wallet.proposal.ProposalReader;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Mark;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.SafeText;

/** Makes sense of proposal files on one network. */
public record ProposalFiles(
        Network network, Accounts accounts, ProposalReader proposals, Assessor assessor, Supplier<Labels> labels) {

    /**
     * What a proposal file says.
     *
     * @param account the one that it was read for; absent if it could be read only by itself
     * @param standing how it compares with the chain, or why it could not be compared
     */
    public record Opened(
            ProposalFile file,
            Optional<Account> account,
            Note standing,
            List<Action> actions,
            List<Risk> risks,
            List<Mark> marks,
            Effects effects,
            String json) {

        public String title() {
            return file.title().isBlank() ? "(no title)" : SafeText.line(file.title());
        }

        public String description() {
            return SafeText.block(file.text());
        }
    }

    public ProposalFile of(Account account, Uint64 id) {
        return ProposalFile.of(network.chainId(), account, proposals.detail(account, id));
    }

    /** The file's messages, for the account to send. Calls that only wrap them for its Wallet are taken off. */
    public List<CosmosMsg> messages(ProposalFile file, Account account) {
        return messages(file, account, account.wallet());
    }

    /** The same, for another sender: one of its interchain accounts. */
    public List<CosmosMsg> messages(ProposalFile file, Account account, Address sender) {
        file.verify();
        List<JsonNode> messages = accounts.multisig(account).fromProposal(file.messages()).stream()
                .map(step -> GovernanceFile.withProposer(step.message(), sender))
                .toList();
        return PastedMessages.read(Json.tree(messages), sender);
    }

    /**
     * Reads the file. One that has been proposed is compared with the chain, and refused if it differs.
     *
     * @param sender the account to read a draft for
     */
    public Opened open(ProposalFile file, Optional<Account> sender) {
        file.verify();
        try {
            return file.place()
                    .map(place -> live(file, place))
                    .or(() -> sender.map(account -> draft(file, account)))
                    .orElseGet(() ->
                            byItself(file, "It is read for no account, so the risks to an account are not judged."));
        } catch (ChainException away) {
            return byItself(file, sender, Problem.of(away).message() + " You have only the file's word.");
        }
    }

    private Opened draft(ProposalFile file, Account account) {
        Appraisal appraisal = assessor.draft(account, file.title(), file.text(), messages(file, account));
        return new Opened(
                file,
                Optional.of(account),
                Note.info("It has not been proposed. This is what it would do in " + account.name() + "."),
                appraisal.decoded().actions(),
                appraisal.risks(),
                appraisal.marks(),
                assessor.effects(appraisal),
                ExactJson.ofProposal(file.messages()));
    }

    private Opened live(ProposalFile file, ProposalFile.Place place) {
        if (!place.chainId().equals(network.chainId())) {
            return byItself(
                    file,
                    "It is on the chain %s, and the network %s is %s. You have only the file's word."
                            .formatted(SafeText.line(place.chainId()), network.name(), network.chainId()));
        }
        Optional<Account> account =
                accounts.votingIn(place.vote()).filter(found -> found.wallet().equals(place.account()));
        if (account.isEmpty()) {
            return byItself(file, "This chain has no such account, so you have only the file's word.");
        }
        ProposalDetail detail = proposals.detail(account.get(), place.id());
        if (!detail.proposal().fingerprint().equals(place.fingerprint())) {
            throw new Refusal(
                    "The file differs from proposal %s of %s on the chain. Distrust the file, and read the proposal in the account."
                            .formatted(place.id(), account.get().name()));
        }
        return new Opened(
                file,
                account,
                Note.info("It agrees with the chain. " + detail.proposal().summary()),
                detail.actions(),
                detail.risks(),
                detail.marks(),
                proposals.effects(account.get(), place.id()),
                detail.json());
    }

    private Opened byItself(ProposalFile file, String why) {
        return byItself(file, Optional.empty(), why);
    }

    /** With no chain at hand: the file's own account is taken for what it says it is, and nothing else is known. */
    private Opened byItself(ProposalFile file, Optional<Account> sender, String why) {
        Optional<ProposalFile.Place> place = file.place();
        Network where = place.filter(at -> !at.chainId().equals(network.chainId()))
                .map(at -> Network.ofFile(at.chainId(), at.account().prefix(), List.of(), Map.of()))
                .orElse(network);
        List<Lookup.Contract> contracts = place.stream()
                .flatMap(at -> Stream.of(
                        new Lookup.Contract(at.vote(), ContractKind.VOTE, null, null),
                        new Lookup.Contract(at.account(), ContractKind.WALLET, null, null)))
                .toList();
        Vocabulary say = new Vocabulary(where, new Briefing(contracts, List.of(), List.of()), labels.get());
        Decoded decoded = new ActionReader(say).unattributed(file.title(), file.text(), file.messages());
        List<Mark> marks = place.map(ProposalFile.Place::account)
                .or(() -> sender.map(Account::wallet))
                .map(account -> assessor.unchecked(account, say, decoded))
                .orElse(List.of());
        List<Risk> risks = new Appraisal(say, decoded, List.of(), new BlockInfo(0, Instant.EPOCH), marks).risks();
        return new Opened(
                file,
                Optional.empty(),
                Note.warning(why),
                decoded.actions(),
                risks,
                marks,
                Effects.unknown("It was not simulated, so the effects are unknown."),
                ExactJson.ofProposal(file.messages()));
    }
}
