package org.caucus.ui.constitution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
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
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.ViewModelTest;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.account.Deposits;
import org.caucus.wallet.review.Note;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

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
        model = new ConstitutionViewModel(home.session().network(), book);
        model.setMembers(three);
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

        model.set(new Constitution(three, settings));

        assertThat(model.validateVoting() && model.validateOptions()).isTrue();
        assertThat(model.constitution()).isEqualTo(new Constitution(three, settings));
    }
}
