package org.caucus.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Deposit;
import org.caucus.protocol.vote.ExecutorRule;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.caucus.wallet.account.Deposits;
import org.caucus.wallet.actions.ChangeSettings;
import org.caucus.wallet.csv.MemberSheet;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Thresholds;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that set members and settings: of a new account, or in a proposal to change one. */
final class ConstitutionOptions {

    @Option(
            names = "--member",
            paramLabel = "ADDRESS:WEIGHT",
            description = "A member and its weight (default: 1). Repeat it for each.")
    List<String> members = new ArrayList<>();

    @Option(
            names = "--members-csv",
            paramLabel = "FILE",
            description = "As --member for each row: address and perhaps weight.")
    @Nullable
    Path membersFile;

    @Option(names = "--threshold", paramLabel = "N|P%", description = "The votes that pass a proposal: 2, or 60%%.")
    @Nullable
    String threshold;

    @Option(
            names = "--quorum",
            paramLabel = "P%",
            description = "The share that must vote, with a threshold in percent.")
    @Nullable
    String quorum;

    @Option(
            names = "--voting-period",
            paramLabel = "TIME",
            description = "Such as 7d, 12h or 1000blocks (a new account: 7d).")
    @Nullable
    String votingPeriod;

    @Option(
            names = "--deposit",
            paramLabel = "AMOUNT",
            description = "What a proposer puts down: 10CAU, 500cw20:ADDRESS or none.")
    @Nullable
    String deposit;

    @Option(
            names = "--open-deposit",
            paramLabel = "AMOUNT",
            description = "What a non-member puts down instead, or none.")
    @Nullable
    String openDeposit;

    @Option(names = "--forfeit-deposit", description = "The deposits given here are lost when a proposal is rejected.")
    boolean forfeitDeposit;

    @Option(names = "--revoting", negatable = true, description = "Ballots can be changed while a proposal is open.")
    @Nullable
    Boolean revoting;

    @Option(names = "--auto-execute", negatable = true, description = "The deciding vote also executes the proposal.")
    @Nullable
    Boolean autoExecute;

    @Option(names = "--open-submission", negatable = true, description = "Anyone may propose.")
    @Nullable
    Boolean openSubmission;

    @Option(names = "--executor", paramLabel = "WHO", description = "Who may execute: anyone, members, or an ADDRESS.")
    @Nullable
    String executor;

    boolean namesMembers() {
        return !members.isEmpty() || membersFile != null;
    }

    List<Member> members(Invocation invocation) {
        List<Member> parsed = new ArrayList<>();
        if (membersFile != null) {
            parsed.addAll(MemberSheet.read(membersFile, invocation.session().network()));
        }
        int fromFile = parsed.size();
        for (String member : members) {
            String place = "--member number " + (parsed.size() - fromFile + 1);
            String[] parts = member.split(":", 2);
            Uint64 weight = parts.length == 1
                    ? Uint64.ONE
                    : Refusal.about(place + ", weight", () -> Uint64.parse(parts[1].strip()));
            Address address = invocation.address(place, parts[0]);
            if (parsed.stream().anyMatch(earlier -> earlier.addr().equals(address))) {
                throw new Refusal(place + ": " + address + " is listed twice.");
            }
            parsed.add(new Member(address, weight));
        }
        return parsed;
    }

    Optional<Threshold> threshold() {
        if (threshold == null && quorum != null) {
            throw new Refusal("--quorum goes with --threshold in percent.");
        }
        return Optional.ofNullable(threshold)
                .map(given -> Refusal.about("--threshold", () -> Thresholds.parse(given, Optional.ofNullable(quorum))));
    }

    /** The settings, changed where an option was given. */
    Settings over(Settings base, Invocation invocation) {
        Network network = invocation.session().network();
        if (forfeitDeposit && deposit == null && openDeposit == null) {
            throw new Refusal("--forfeit-deposit goes with --deposit or --open-deposit.");
        }
        return new Settings(
                threshold().orElseGet(base::threshold),
                Optional.ofNullable(votingPeriod)
                        .map(given -> Refusal.about("--voting-period", () -> Durations.parseSpan(given)))
                        .orElseGet(base::maxVotingPeriod),
                executor == null ? base.executor() : executorRule(executor, invocation),
                deposit == null ? base.proposalDeposit() : deposit("--deposit", deposit, network),
                Objects.requireNonNullElse(revoting, base.revoting()),
                Objects.requireNonNullElse(autoExecute, base.automaticExecution()),
                Objects.requireNonNullElse(openSubmission, base.openProposalSubmission()),
                openDeposit == null ? base.openProposalDeposit() : deposit("--open-deposit", openDeposit, network));
    }

    private @Nullable Deposit deposit(String option, String text, Network network) {
        return text.equalsIgnoreCase(ChangeSettings.NO_DEPOSIT)
                ? null
                : Refusal.about(option, () -> Deposits.parse(network, text, !forfeitDeposit));
    }

    private static @Nullable ExecutorRule executorRule(String who, Invocation invocation) {
        return ChangeSettings.executor(who, typed -> invocation.address("--executor", typed))
                .orElse(null);
    }
}
