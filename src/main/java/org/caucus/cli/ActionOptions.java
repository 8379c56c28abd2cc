package org.caucus.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Stack;
import java.util.regex.Pattern;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Settings;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.actions.BatchPayment;
import org.caucus.wallet.actions.ChangeMembers;
import org.caucus.wallet.actions.ChangeSettings;
import org.caucus.wallet.actions.Kinds;
import org.caucus.wallet.actions.SendCoins;
import org.caucus.wallet.actions.StoreCode;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.Look;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.csv.PaymentSheet;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.words.Phrases;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options of {@code propose} that each add an action. */
final class ActionOptions {

    private static final Pattern NAMED_TEXT = Pattern.compile("([a-z][a-z0-9-]*)=(.*)", Pattern.DOTALL);

    /**
     * Makes one value of the kind and what follows it as NAME=TEXT, so that ACCOUNT may come next. A parameter consumer
     * would be simpler, but picocli does not record where its option stood.
     */
    static final class KindAndTexts
            implements CommandLine.IParameterPreprocessor, CommandLine.ITypeConverter<TypedAction> {

        @Override
        public TypedAction convert(String joined) {
            return Json.STRICT.read(Bytes.utf8(joined), TypedAction.class);
        }

        @Override
        public boolean preprocess(
                Stack<String> words,
                CommandSpec command,
                CommandLine.Model.ArgSpec option,
                Map<String, Object> unused) {
            if (words.isEmpty() || Kinds.ALL.find(words.peek()).isEmpty()) {
                throw new ParameterException(
                        command.commandLine(),
                        "--action takes one of these kinds: "
                                + Phrases.list(Kinds.ALL.kinds().stream()
                                        .map(ActionKind::id)
                                        .toList()) + ".");
            }
            String kind = words.pop();
            Map<String, String> texts = new HashMap<>();
            while (!words.isEmpty() && NAMED_TEXT.matcher(words.peek()).matches()) {
                String[] parts = words.pop().split("=", 2);
                if (texts.put(parts[0], parts[1]) != null) {
                    throw new ParameterException(
                            command.commandLine(), "--action " + kind + ": " + parts[0] + " is given twice.");
                }
            }
            TypedAction action = new TypedAction(kind, texts, null);
            try {
                Kinds.ALL.kindOf(action);
            } catch (Refusal unknownInput) {
                throw new ParameterException(
                        command.commandLine(), "--action " + kind + ": " + unknownInput.getMessage());
            }
            words.push(Json.write(action).toStringUtf8());
            return false;
        }
    }

    @Option(
            names = "--send",
            arity = "2",
            paramLabel = "ADDRESS AMOUNT",
            hideParamSyntax = true,
            description = "A payment from the account. Repeat it for several.")
    List<String> payments = new ArrayList<>();

    @Option(
            names = "--csv",
            paramLabel = "FILE",
            description = "A payment for each row: address, amount and perhaps token.")
    List<Path> batches = new ArrayList<>();

    @Option(
            names = "--wasm",
            paramLabel = "FILE",
            description = "An upload of a small contract's code, plain or gzipped.")
    List<Path> uploads = new ArrayList<>();

    @Option(
            names = "--action",
            paramLabel = "KIND [NAME=TEXT ...]",
            hideParamSyntax = true,
            preprocessor = KindAndTexts.class,
            converter = KindAndTexts.class,
            description = "An action of any kind listed below. Repeat it.")
    List<TypedAction> general = new ArrayList<>();

    @Option(names = "--remove-member", paramLabel = "ADDRESS", description = "A member to remove.")
    List<String> removals = new ArrayList<>();

    @Mixin
    final ConstitutionOptions changes = new ConstitutionOptions();

    @Spec
    CommandSpec own;

    /** Every kind with its inputs, for the foot of the help. */
    static String[] help() {
        List<String> lines = new ArrayList<>(List.of("", "The kinds of --action, and the NAME of each input:"));
        for (ActionKind kind : Kinds.ALL.kinds()) {
            lines.add("  " + kind.id() + ": " + kind.name());
            for (Input<?> input : kind.inputs()) {
                String meaning = input.look() == Look.Plain.CHECK ? input.label() + ": yes or no" : input.hint();
                lines.add("      %-17s%s".formatted(input.name(), meaning).replace("%", "%%"));
            }
        }
        return lines.toArray(String[]::new);
    }

    /** The actions in the order of their options. All changes to members and settings stand where the first of them does. */
    List<TypedAction> actions(CommandLine.ParseResult parsed, Invocation invocation, Context context) {
        Iterator<TypedAction> sends = sends(context).iterator();
        Iterator<Path> files = batches.iterator();
        Iterator<Path> codes = uploads.iterator();
        Iterator<TypedAction> typed = general.iterator();
        List<TypedAction> actions = new ArrayList<>();
        boolean amended = false;
        for (CommandLine.Model.OptionSpec option : parsed.matchedOptions()) {
            switch (option.longestName()) {
                case "--send" -> actions.add(sends.next());
                case "--csv" ->
                    actions.add(new BatchPayment()
                            .start(context)
                            .with(BatchPayment.texts(PaymentSheet.read(files.next(), context.network()))));
                case "--wasm" ->
                    actions.add(new StoreCode()
                            .start(context)
                            .with(StoreCode.texts(invocation
                                    .session()
                                    .codes()
                                    .check(codes.next())
                                    .gzipped())));
                case "--action" -> actions.add(overUsual(typed.next(), context));
                default -> {
                    if (!amended && own.findOption(option.longestName()) != null) {
                        amended = true;
                        actions.addAll(amendment(invocation, context));
                    }
                }
            }
        }
        return actions;
    }

    private static TypedAction overUsual(TypedAction given, Context context) {
        return Kinds.ALL.kindOf(given).start(context).with(given.texts());
    }

    private List<TypedAction> sends(Context context) {
        List<TypedAction> sends = new ArrayList<>();
        for (int index = 0; index < payments.size(); index += 2) {
            String to = payments.get(index);
            String amount = payments.get(index + 1);
            Address recipient = Refusal.about("--send number " + (index / 2 + 1), () -> context.address(to));
            sends.add(new SendCoins()
                    .of(
                            recipient,
                            Refusal.about("AMOUNT", () -> context.amounts().parse(amount)),
                            context));
        }
        return sends;
    }

    private List<TypedAction> amendment(Invocation invocation, Context context) {
        Constitution today = context.account().constitution();
        List<Address> leaving = removals.stream()
                .map(member -> invocation.address("--remove-member", member))
                .toList();
        for (Address member : leaving) {
            if (today.weightOf(member).isEmpty()) {
                throw new Refusal("--remove-member: " + member + " is not a member.");
            }
        }
        List<Member> members =
                today.withMembers(changes.members(invocation), leaving).members();
        Settings settings = changes.over(today.settings(), invocation);
        List<TypedAction> actions = new ArrayList<>();
        if (!members.equals(today.members())) {
            actions.add(new ChangeMembers().of(members, context));
        }
        if (!settings.equals(today.settings())) {
            actions.add(new ChangeSettings().start(context).with(ChangeSettings.texts(settings)));
        }
        return actions;
    }
}
