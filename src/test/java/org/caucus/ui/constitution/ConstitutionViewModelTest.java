package org.caucus.ui.constitution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.ExecutorRule;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.caucus.testing.TestHome;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.ViewModelTest;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.account.Deposits;
import org.caucus.wallet.actions.ChangeMembers;
import org.caucus.wallet.actions.ChangeSettings;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.TypedAction;
import org.caucus.wallet.review.Note;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConstitutionViewModelTest extends ViewModelTest {

    private ConstitutionViewModel model;
    private List<Member> three;

    @BeforeEach
    void threeMembers() {
        three = Stream.of("chair", "treasurer", "secretary")
                .map(name -> new Member(home.key(name).address(), Uint64.ONE))
                .toList();
        AddressBook book = new AddressBook(home.session().network());
        book.fill(AddressBook.Contents.of(home.session()));
        model = new ConstitutionViewModel(workspace.get(), book);
        model.members().retype(three.stream().map(ChangeMembers.Row::of).toList());
    }

    @Test
    void sentenceFollowsTheWeightsAndWarnsOfASoleSpender() {
        assertThat(model.meaning())
                .containsExactly(Note.info("A proposal passes when any 2 of these 3 members vote yes."));

        model.members().rows().get(0).weight().text().set("2");

        assertThat(model.meaning())
                .containsExactly(
                        Note.info("A proposal passes when members who hold 2 of the 4 votes vote yes."),
                        Note.warning("chair can pass a proposal alone, and so spend everything."));
    }

    @Test
    void thresholdOutOfReachIsExplainedAndRefused() {
        model.threshold().count().text().set("3");
        model.members().remove(model.members().rows().get(2));

        assertThat(model.meaning())
                .singleElement()
                .extracting(Note::text)
                .asString()
                .contains("no proposal could ever pass");
        assertThat(model.validateVoting()).isFalse();
    }

    @Test
    void blankRowIsPassedOverButAMistypedOneIsNot() {
        model.members().addRow();
        assertThat(model.validateVoting()).isTrue();

        String address = three.get(0).addr().toString();
        Field<Address> added = model.members().rows().get(3).address();
        added.text().set(address.substring(0, address.length() - 1) + (address.endsWith("q") ? "p" : "q"));

        assertThat(model.validateVoting()).isFalse();
        assertThat(added.error().get()).contains("wrong checksum");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,500 CAU", " CAU", "5 cw20:caucus1half", "none"})
    void unfinishedDepositSurvivesATripThroughTheForm(String deposit) {
        TypedAction typed = new TypedAction("settings", Map.of("deposit", deposit, "executor", "caucus1half"), null);

        model.options().retype(new Form(typed, context()));

        assertThat(model.options().texts()).containsAllEntriesOf(typed.texts());
    }

    @Test
    void everySettingSurvivesATripThroughTheForm() {
        Address token = Address.of("caucus", Bytes.sha256(Bytes.utf8("token")));
        Settings settings = new Settings(
                new Threshold.ThresholdQuorum(Decimal.parse("0.666666666666666667"), Decimal.parse("0.405")),
                new Span.Time(Uint64.of(90_061)),
                new ExecutorRule.Only(three.get(1).addr().toString()),
                Deposits.ofCoin(Coin.of(1_500_000_001, "ucau"), false),
                true,
                true,
                true,
                Deposits.ofCw20(token, "1500", true));

        TypedAction typed = new TypedAction("settings", ChangeSettings.texts(settings), null);

        model.threshold().retype(typed);
        model.options().retype(new Form(typed, context()));

        assertThat(model.validateVoting() && model.validateOptions()).isTrue();
        assertThat(model.constitution()).isEqualTo(new Constitution(three, settings));
        assertThat(typed.with(model.threshold().texts()).with(model.options().texts()))
                .isEqualTo(typed);
    }

    private Context context() {
        return home.session()
                .composer()
                .context(home.account("Treasury", TestHome.votesNeeded(1), home.fundedKey("founder")));
    }
}
