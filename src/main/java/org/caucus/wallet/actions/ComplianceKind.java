package org.caucus.wallet.actions;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.protocol.compliance.VerificationKind;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.compliance.Blank;
import org.caucus.wallet.compliance.Clerk;
import org.caucus.wallet.compliance.Errand;
import org.caucus.wallet.compliance.Filing;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.Look;
import org.caucus.wallet.identity.Register;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Phrases;

/** An errand in the compliance module, which the account runs. */
final class ComplianceKind extends ActionKind {

    private final Errand errand;

    ComplianceKind(Errand errand) {
        super(
                errand.id(),
                Kinds.IDENTITY,
                errand.title(),
                errand.blanks().stream().map(ComplianceKind::input).toArray(Input<?>[]::new));
        this.errand = errand;
    }

    @Override
    public Optional<String> whyNot(Context context) {
        return new Register(context.node()).isServed()
                ? context.restrictions().whyNot(Restrictions.Feature.STARGATE_MESSAGES)
                : Optional.of(Register.lackingOn(context.network()));
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        Context context = form.context();
        return new Clerk(new Filing(errand, form.typed().texts()), context.sender(), context.node(), settingOf(context))
                .messages();
    }

    @Override
    protected List<Note> remarks(Form form) {
        return List.of(Note.info(errand.purpose()));
    }

    private static <T> Input<T> input(Blank<T> blank) {
        Look look = switch (blank.shape()) {
            case TEXT -> Look.Plain.TEXT;
            case ADDRESS -> Look.Plain.ADDRESS;
            case ISSUER ->
                new Look.Choice(context -> new Register(context.node())
                        .issuers().stream()
                                .map(issuer -> new Look.Option(issuer.address().toString(), issuer.brief()))
                                .toList());
            case KIND ->
                new Look.Choice(context -> Stream.of(VerificationKind.values())
                        .map(kind -> new Look.Option(Phrases.lower(kind), Phrases.capitalised(kind.words())))
                        .toList());
        };
        return new Input<>(
                blank.name(),
                blank.label(),
                blank.hint(),
                look,
                (text, form) -> blank.read(text, settingOf(form.context())));
    }

    private static Blank.Setting settingOf(Context context) {
        return new Blank.Setting(
                context.network(), context.labels(), context.account().at().time());
    }
}
