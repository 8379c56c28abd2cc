package org.caucus.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.caucus.cosmos.Coin;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.Session;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.actions.BatchPayment;
import org.caucus.wallet.compose.Composer;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Destination;
import org.caucus.wallet.compose.Drafts;
import org.caucus.wallet.compose.SavedDraft;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.notary.Citations;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.proposal.Proposal;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.review.Mark;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Review;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code propose}. */
@Command(
        name = "propose",
        description = "Propose a list of actions, which run in the order given.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class ProposeCommand implements Runnable {

    private record DryRun(
            List<CosmosMsg> msgs,
            List<Action> actions,
            Effects effects,
            List<Risk> risks,
            List<Mark> marks,
            List<Note> notes,
            @Nullable Coin fee) {}

    private final Invocation invocation;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "ACCOUNT")
    String accountName = "";

    @Option(names = "--title", paramLabel = "T", description = "What members see in the list.")
    @Nullable
    String title;

    @Option(names = "--description", paramLabel = "TEXT", description = "Why it should pass.")
    @Nullable
    String description;

    @Option(
            names = "--invoice",
            paramLabel = AssetArgument.LABEL,
            description = "Cite a notarised invoice that it pays, by a line in the description.")
    List<String> invoices = new ArrayList<>();

    @Mixin
    final ActionOptions actions = new ActionOptions();

    @Mixin
    final PacketOptions packet = new PacketOptions();

    @Option(
            names = "--file",
            paramLabel = "FILE",
            description =
                    "Start from a proposal file, a list of CosmosMsg, a cw3 propose message, or the Cosmos CLI's proposal.json or --generate-only output.")
    @Nullable
    Path file;

    @Option(
            names = "--draft",
            paramLabel = "DRAFT",
            description = "Start from the draft with this title or id. Further actions follow its own.")
    @Nullable
    String draftName;

    @Option(names = "--save-draft", description = "Keep it as a draft, finished or not, and propose nothing.")
    boolean saveDraft;

    @Option(names = "--dry-run", description = "Show the review and sign nothing.")
    boolean dryRun;

    @Mixin
    final Signing signing = new Signing();

    private ProposeCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    /** The command with what annotations cannot say: its help lists the kinds, and saving a draft needs no key. */
    static CommandSpec of(Invocation invocation) {
        CommandSpec command = CommandSpec.forAnnotatedObject(new ProposeCommand(invocation));
        CommandLine.Model.OptionSpec from = command.findOption("--from");
        command.remove(from).addOption(from.toBuilder().required(false).build());
        command.usageMessage().footer(ActionOptions.help());
        return command;
    }

    @Override
    public void run() {
        checkUsage();
        Account account = invocation.account(accountName);
        Composer composer = invocation.session().composer();
        Optional<SavedDraft> resumed =
                Optional.ofNullable(draftName).map(name -> composer.drafts().find(account, name));
        Optional<Destination> destination =
                packet.over(resumed.map(draft -> draft.composition().destination()), invocation, account);
        Context context = composer.context(account, destination.map(Destination::controller));
        Composition composition = over(
                        resumed.map(SavedDraft::composition)
                                .or(() -> Optional.ofNullable(file).map(path -> read(path, account, context)))
                                .orElse(new Composition("", "", List.of())),
                        context)
                .sentTo(destination);
        if (saveDraft) {
            SavedDraft saved =
                    composer.drafts().save(resumed.map(SavedDraft::id).orElseGet(Drafts::newId), account, composition);
            invocation
                    .print()
                    .result(DraftCommands.json(saved), "Saved as draft " + saved.id() + ". Nothing was proposed.");
        } else if (composition.actions().isEmpty()) {
            throw misuse(
                    "Nothing to propose. Give --send, --csv, --file, --action, or a change to the members or settings.");
        } else {
            propose(
                    account,
                    composer.draft(composition, context),
                    BatchPayment.warnings(composition, context),
                    () -> resumed.map(SavedDraft::id).ifPresent(composer.drafts()::delete));
        }
    }

    private void checkUsage() {
        if (saveDraft && (dryRun || signing.export != null)) {
            throw misuse("--save-draft goes with neither --dry-run nor --export.");
        }
        if (file != null && draftName != null) {
            throw misuse("Give --file or --draft, not both.");
        }
        if (title == null && draftName == null && file == null) {
            throw misuse("Missing required option: '--title=T'");
        }
        if (signing.from.isEmpty() && !saveDraft) {
            throw misuse("Missing required option: '--from=KEY'");
        }
    }

    private Composition read(Path path, Account account, Context context) {
        ProposalFile content = CaucusFile.read(path, ProposalFile.class);
        if (title == null && content.title().isBlank()) {
            throw misuse(path + " has no title. Give one with --title.");
        }
        content.place()
                .ifPresent(at -> invocation
                        .print()
                        .say("WARNING: This has been proposed before, as proposal " + at.id() + " of " + at.account()
                                + "."));
        Session session = invocation.session();
        Draft draft = Refusal.about(
                path.toString(),
                () -> new Draft(
                        Objects.requireNonNullElse(title, content.title()),
                        content.text(),
                        session.proposalFiles().messages(content, account, context.sender())));
        return session.composer().reopen(draft, context);
    }

    /** The composition, with what the options add and replace. */
    private Composition over(Composition base, Context context) {
        List<TypedAction> all = new ArrayList<>(base.actions());
        all.addAll(actions.actions(spec.commandLine().getParseResult(), invocation, context));
        String text = Objects.requireNonNullElse(description, base.description());
        for (String invoice : invoices) {
            text = Citations.adding(text, new AssetArgument(invoice).id("--invoice"));
        }
        return new Composition(Objects.requireNonNullElse(title, base.title()), text, all);
    }

    private void propose(Account account, Draft draft, List<Note> notes, Runnable onProposed) {
        Session session = invocation.session();

        PreparedTx<Proposal> prepared = session.voting()
                .propose(account, draft, signing.signer(session))
                .noting(notes);
        if (dryRun) {
            Review review = signing.show(invocation, prepared).review();
            invocation
                    .print()
                    .result(
                            new DryRun(
                                    draft.messages(),
                                    review.actions(),
                                    review.assessment().effects(),
                                    review.risks(),
                                    review.assessment().marks(),
                                    review.notes(),
                                    review.needsGasLimit() ? null : review.fee()),
                            "Nothing was signed.");
        } else {
            signing.carryOut(invocation, prepared, receipt -> {
                ProposalJson.report(invocation, receipt);
                onProposed.run();
            });
        }
    }

    private ParameterException misuse(String complaint) {
        return new ParameterException(spec.commandLine(), complaint);
    }
}
