package org.caucus.wallet.actions;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.vote.Deposit;
import org.caucus.protocol.vote.ExecutorRule;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.caucus.wallet.account.AccountState;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.account.Deposits;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.account.StakerPlan;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.Look;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proposal.Amendment;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Thresholds;
import org.jspecify.annotations.Nullable;

/** The threshold and the other settings as they should be. The contract takes them only all at once. */
public final class ChangeSettings extends ActionKind {

    /** The text of a deposit that is not asked for. */
    public static final String NO_DEPOSIT = "none";

    /** What stands before the address of a deposit's cw20 token. */
    public static final String CW20 = "cw20:";

    public static final String ANYONE = "anyone";
    public static final String MEMBERS = "members";

    public static final Input<Optional<String>> QUORUM = Input.text(
            "quorum",
            "Quorum",
            "Such as 40%, or empty",
            text -> Optional.of(text).filter(given -> !given.isEmpty()));
    public static final Input<Threshold> THRESHOLD = new Input<>(
            "threshold",
            "Threshold",
            "Votes such as 2, or a share such as 60%",
            Look.Plain.TEXT,
            (text, form) -> Thresholds.parse(text, form.get(QUORUM)));
    public static final Input<Span> PERIOD =
            Input.text("voting-period", "Voting period", "Such as 7d or 1000blocks", Durations::parseSpan);
    public static final Input<Boolean> REVOTING = Input.check("revoting", "Ballots can be changed", "");
    public static final Input<Boolean> AUTOMATIC = Input.check("auto-execute", "Execute automatically", "");
    public static final Input<Boolean> OPEN_SUBMISSION = Input.check("open-submission", "Anyone may propose", "");
    public static final Input<Optional<ExecutorRule>> EXECUTOR = new Input<>(
            "executor",
            "Who may execute",
            "anyone, members, or an address",
            Look.Plain.TEXT,
            (text, form) -> executor(text, form.context()::address));
    public static final Input<Boolean> REFUND = Input.check("refund", "The deposit is returned after a rejection", "");
    public static final Input<Optional<Deposit>> DEPOSIT = deposit("deposit", "Deposit", REFUND);
    public static final Input<Boolean> OPEN_REFUND = Input.check("open-refund", "That of non-members is too", "");
    public static final Input<Optional<Deposit>> OPEN_DEPOSIT =
            deposit("open-deposit", "Deposit of non-members", OPEN_REFUND);

    public ChangeSettings() {
        super(
                "settings",
                Kinds.ACCOUNT,
                "Change settings",
                THRESHOLD,
                QUORUM,
                PERIOD,
                REVOTING,
                AUTOMATIC,
                OPEN_SUBMISSION,
                EXECUTOR,
                REFUND,
                DEPOSIT,
                OPEN_REFUND,
                OPEN_DEPOSIT);
    }

    /** Reads who may execute; nothing for anyone. */
    public static Optional<ExecutorRule> executor(String who, Function<String, Address> addresses) {
        return switch (who.strip().toLowerCase(Locale.ROOT)) {
            case ANYONE -> Optional.empty();
            case "member", MEMBERS -> Optional.of(new ExecutorRule.AnyMember());
            default -> Optional.of(new ExecutorRule.Only(addresses.apply(who).toString()));
        };
    }

    /** The texts that give these settings. */
    public static Map<String, String> texts(Settings settings) {
        Map<String, String> texts = new HashMap<>();
        texts.put(QUORUM.name(), "");
        if (settings.threshold() instanceof Threshold.AbsoluteCount count) {
            texts.put(THRESHOLD.name(), count.weight().toString());
        } else if (settings.threshold() instanceof Threshold.AbsolutePercentage share) {
            texts.put(THRESHOLD.name(), share.percentage().percent());
        } else if (settings.threshold() instanceof Threshold.ThresholdQuorum both) {
            texts.put(THRESHOLD.name(), both.threshold().percent());
            texts.put(QUORUM.name(), both.quorum().percent());
        }
        texts.put(
                PERIOD.name(),
                Durations.describe(settings.maxVotingPeriod())
                        .replace(" and", "")
                        .replace(",", ""));
        texts.put(REVOTING.name(), Input.checked(settings.revoting()));
        texts.put(AUTOMATIC.name(), Input.checked(settings.automaticExecution()));
        texts.put(OPEN_SUBMISSION.name(), Input.checked(settings.openProposalSubmission()));
        texts.put(EXECUTOR.name(), executorText(settings.executor()));
        texts.putAll(depositTexts(settings.proposalDeposit(), DEPOSIT, REFUND));
        texts.putAll(depositTexts(settings.openProposalDeposit(), OPEN_DEPOSIT, OPEN_REFUND));
        return texts;
    }

    /** The deposit in base units. */
    public static String text(Deposit deposit) {
        return deposit.amount() + " "
                + (deposit.denom() instanceof Deposit.Denom.Cw20 token
                        ? CW20 + token.address()
                        : ((Deposit.Denom.Native) deposit.denom()).denom());
    }

    @Override
    public Where where() {
        return Where.OWN_CHAIN;
    }

    @Override
    public Optional<String> whyNot(Context context) {
        return context.account().restrictions().whyNot(Restrictions.Feature.CHANGING_SETTINGS);
    }

    @Override
    protected Map<String, String> usualTexts(Context context) {
        return texts(context.account().constitution().settings());
    }

    @Override
    protected Optional<Object> replaces(Context context) {
        return Optional.of(context.account().constitution());
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        Settings wanted = new Settings(
                form.get(THRESHOLD),
                form.get(PERIOD),
                form.get(EXECUTOR).orElse(null),
                form.get(DEPOSIT).orElse(null),
                form.get(REVOTING),
                form.get(AUTOMATIC),
                form.get(OPEN_SUBMISSION),
                form.get(OPEN_DEPOSIT).orElse(null));
        AccountState state = form.context().account();
        if (NftKind.ownContract(form.context()).isPresent()) {
            StakerPlan.faultOf(wanted).ifPresent(fault -> {
                throw new Refusal(fault);
            });
        }
        return Amendment.between(
                state.account(),
                state.constitution(),
                new Constitution(state.constitution().members(), wanted));
    }

    @Override
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        AccountState state = context.account();
        Constitution afterwards = Amendment.outcome(state.account(), state.constitution(), messages.subList(0, 1));
        return Optional.of(afterwards.settings())
                .filter(settings -> !settings.equals(state.constitution().settings()))
                .map(ChangeSettings::texts);
    }

    private static Input<Optional<Deposit>> deposit(String name, String label, Input<Boolean> refund) {
        return new Input<>(
                name,
                label,
                "Such as 10CAU, 500cw20:ADDRESS or none",
                Look.Plain.TEXT,
                (text, form) -> text.strip().equalsIgnoreCase(NO_DEPOSIT)
                        ? Optional.empty()
                        : Optional.of(Deposits.parse(form.context().network(), text, form.get(refund))));
    }

    private static Map<String, String> depositTexts(@Nullable Deposit deposit, Input<?> amount, Input<?> refund) {
        return Map.of(
                amount.name(),
                deposit == null ? NO_DEPOSIT : text(deposit),
                refund.name(),
                Input.checked(deposit == null || deposit.refundFailedProposals()));
    }

    private static String executorText(@Nullable ExecutorRule rule) {
        if (rule instanceof ExecutorRule.Only only) {
            return only.address();
        }
        return rule == null ? ANYONE : MEMBERS;
    }
}
