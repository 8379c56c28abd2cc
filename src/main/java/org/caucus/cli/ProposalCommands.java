package org.caucus.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.vote.Status;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.memory.Reading;
import org.caucus.wallet.proposal.Listing;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.proposal.ProposalDetail;
import org.caucus.wallet.proposal.ProposalList;
import org.caucus.wallet.proposal.ProposalReader;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.review.Fingerprint;
import org.caucus.wallet.words.Fact;
import org.caucus.wallet.words.Phrases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code proposal …}. */
@Command(name = "proposal", description = "List, show and export an account's proposals.")
final class ProposalCommands {

    private record Exported(String file, Uint64 id, Fingerprint fingerprint) {}

    private final Invocation invocation;
    private final Printer print;

    ProposalCommands(Invocation invocation) {
        this.invocation = invocation;
        this.print = invocation.print();
    }

    @Command(description = "List the proposals, those that wait for your vote first.")
    void list(
            @Parameters(paramLabel = "ACCOUNT") String account,
            @Option(
                            names = "--status",
                            paramLabel = "STATUS",
                            description =
                                    "Only open, passed, rejected or executed ones; with DAO DAO also closed, execution_failed, veto_timelock or vetoed.")
                    @Nullable
                    Status status,
            @Option(
                            names = "--search",
                            paramLabel = "WORDS",
                            defaultValue = "",
                            description = "Only those with these words.")
                    String search,
            @Option(names = "--recent", description = "Only the newest 30, and older ones that can still run.")
                    boolean recent) {
        Account found = invocation.account(account);
        ProposalList.Extent extent = recent ? ProposalList.Extent.CURRENT : ProposalList.Extent.ALL;
        Reading<ProposalList> reading =
                invocation.read(session -> session.lister().list(found, extent));
        List<Listing> listings = reading.value().listings().stream()
                .filter(listing -> (status == null || listing.proposal().status() == status) && listing.matches(search))
                .toList();
        print.result(
                listings.stream()
                        .map(listing -> ProposalJson.Row.of(listing, reading.remembered()))
                        .toList(),
                () -> print.list(listings, ProposalCommands::row, "No proposals."));
        if (!reading.value().isWhole()) {
            print.say("Only " + reading.value().share() + " were read.");
        }
    }

    @Command(description = "Show what a proposal does, its effects and risks, and who has voted.")
    void show(
            @Parameters(paramLabel = "ACCOUNT") String account,
            @Parameters(paramLabel = "ID") Uint64 id,
            @Option(names = "--exact", description = "Also show the messages' exact JSON.") boolean exact) {
        Account found = invocation.account(account);
        Reading<ProposalDetail> reading =
                invocation.read(session -> session.proposals().detail(found, id));
        Effects effects = reading.remembered().isPresent()
                ? ProposalReader.CHAIN_IS_AWAY
                : invocation.session().proposals().effects(found, id);
        print.result(ProposalJson.Whole.of(reading.value(), effects, reading.remembered()), () -> {
            describe(reading.value(), effects);
            if (exact) {
                print.say("\n" + reading.value().json());
            }
        });
    }

    @Command(description = "Write a proposal to a file, with its votes so far and its fingerprint.")
    void export(
            @Parameters(paramLabel = "ACCOUNT") String account,
            @Parameters(paramLabel = "ID") Uint64 id,
            @Parameters(paramLabel = "FILE") Path file) {
        ProposalFile content = invocation.session().proposalFiles().of(invocation.account(account), id);
        invocation.confirmReplacing(file);
        content.write(file);
        Fingerprint fingerprint = content.place().orElseThrow().fingerprint();
        print.result(
                new Exported(file.toString(), id, fingerprint),
                "Proposal " + id + " is in " + file + ". Its fingerprint is " + fingerprint + ".");
    }

    private static List<String> row(Listing listing) {
        Proposal proposal = listing.proposal();
        return List.of(
                proposal.id().toString(),
                listing.awaitsMe() ? "needs your vote" : proposal.standing(),
                proposal.progress(),
                proposal.status() == Status.OPEN ? proposal.timeLeft() : "",
                proposal.title());
    }

    private void describe(ProposalDetail detail, Effects effects) {
        Proposal proposal = detail.proposal();
        print.say("Proposal " + proposal.id() + ": " + proposal.title());
        print.facts(
                "  ",
                List.of(
                        new Fact("Status", proposal.standing()),
                        new Fact("Tally", proposal.progress()),
                        new Fact("Voting", proposal.status().isFinal() ? "Over" : proposal.timeLeft()),
                        new Fact(
                                "Proposer",
                                detail.labels().full(proposal.stored().proposer())),
                        new Fact("Fingerprint", proposal.fingerprint().toString())));
        proposal.delivery().ifPresent(delivery -> print.say("  " + delivery.explanation()));
        proposal.caveat().ifPresent(caveat -> print.say("  " + caveat));
        print.review().proposal(detail.actions(), proposal.description(), effects, detail.marks(), detail.risks());
        print.say("\nVotes");
        List<List<String>> votes = new ArrayList<>();
        detail.ballots()
                .forEach(ballot -> votes.add(voteRow(
                        Phrases.lower(ballot.vote()),
                        ballot.weight(),
                        detail.labels().full(ballot.voter()))));
        detail.absent()
                .forEach(member -> votes.add(
                        voteRow("not voted", member.weight(), detail.labels().full(member.addr()))));
        if (!detail.absentFormerWeight().isZero()) {
            votes.add(voteRow(
                    "not voted",
                    detail.absentFormerWeight(),
                    detail.listsAllVoters() ? "former members" : "other voters"));
        }
        print.table("  ", votes);
    }

    private static List<String> voteRow(String choice, Uint64 weight, String voter) {
        return List.of(choice, Phrases.count(weight, "vote"), voter);
    }
}
