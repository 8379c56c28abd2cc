package org.caucus.wallet.actions;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.membership.Member;
import org.caucus.wallet.account.AccountState;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.account.Restrictions;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.proposal.Amendment;

/** The members as they should be. Only the difference from today's is proposed. */
public final class ChangeMembers extends ActionKind {

    /** A member as typed. */
    public record Row(String who, String weight) {

        public static Row of(Member member) {
            return new Row(member.addr().toString(), member.weight().toString());
        }

        static Row read(String line) {
            int colon = line.lastIndexOf(':');
            return colon < 0 ? new Row(line, "1") : new Row(line.substring(0, colon), line.substring(colon + 1));
        }
    }

    private static final Input<List<Member>> MEMBERS = Input.lines(
            "members", "Members", "Every member, as ADDRESS:WEIGHT on a line of its own", ChangeMembers::member);

    public ChangeMembers() {
        super("members", Kinds.ACCOUNT, "Change members", MEMBERS);
    }

    public static List<Row> rows(TypedAction action) {
        return action.text(MEMBERS).lines().map(Row::read).toList();
    }

    public static Map<String, String> texts(List<Row> rows) {
        return Map.of(
                MEMBERS.name(),
                rows.stream().map(row -> row.who() + ":" + row.weight()).collect(joining("\n")));
    }

    public TypedAction of(List<Member> wanted, Context context) {
        return start(context).with(textsOf(wanted));
    }

    @Override
    public Where where() {
        return Where.OWN_CHAIN;
    }

    @Override
    public Optional<String> whyNot(Context context) {
        return context.account().restrictions().whyNot(Restrictions.Feature.CHANGING_MEMBERS);
    }

    @Override
    protected Map<String, String> usualTexts(Context context) {
        return textsOf(context.account().constitution().members());
    }

    @Override
    protected Optional<Object> replaces(Context context) {
        return Optional.of(context.account().constitution());
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        AccountState state = form.context().account();
        Constitution wanted =
                new Constitution(form.get(MEMBERS), state.constitution().settings());
        Set<Address> seen = new HashSet<>();
        for (Member member : wanted.members()) {
            if (!seen.add(member.addr())) {
                throw new Refusal(member.addr() + " is listed twice.");
            }
        }
        return Amendment.between(state.account(), state.constitution(), wanted);
    }

    @Override
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        AccountState state = context.account();
        Constitution afterwards = Amendment.outcome(state.account(), state.constitution(), messages.subList(0, 1));
        return Optional.of(afterwards.members())
                .filter(members -> !members.equals(state.constitution().members()))
                .map(ChangeMembers::textsOf);
    }

    private static Map<String, String> textsOf(List<Member> members) {
        return texts(members.stream().map(Row::of).toList());
    }

    private static Member member(String line, Context context) {
        Row row = Row.read(line);
        return new Member(context.address(row.who()), Uint64.parse(row.weight().strip()));
    }
}
