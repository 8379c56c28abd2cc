package org.caucus.ui.composer;

import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.caucus.ui.constitution.MembersViewModel;
import org.caucus.wallet.actions.ChangeMembers;
import org.caucus.wallet.compose.TypedAction;

/** The members as rows, starting from today's. */
final class MembersEditorViewModel implements Editor {

    final MembersViewModel members;

    MembersEditorViewModel(TypedAction action, Desk desk) {
        this.members = new MembersViewModel(desk.workspace(), desk.book());
        members.retype(ChangeMembers.rows(action));
    }

    @Override
    public Map<String, String> texts() {
        return ChangeMembers.texts(members.typed());
    }

    @Override
    public Stream<ObservableValue<?>> inputs() {
        return Stream.of(members.edits());
    }

    @Override
    public boolean validate() {
        return members.validate();
    }
}
