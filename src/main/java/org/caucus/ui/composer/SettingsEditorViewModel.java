package org.caucus.ui.composer;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.caucus.ui.constitution.OptionsViewModel;
import org.caucus.ui.constitution.ThresholdViewModel;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.TypedAction;

/** The threshold and the options, starting from today's. */
final class SettingsEditorViewModel implements Editor {

    final ThresholdViewModel threshold = new ThresholdViewModel();
    final OptionsViewModel options;

    SettingsEditorViewModel(TypedAction action, Desk desk) {
        this.options = new OptionsViewModel(desk.workspace().network(), desk.book());
        threshold.retype(action);
        options.retype(new Form(action, desk.context().getValue()));
    }

    @Override
    public Map<String, String> texts() {
        Map<String, String> texts = new HashMap<>(threshold.texts());
        texts.putAll(options.texts());
        return texts;
    }

    @Override
    public Stream<ObservableValue<?>> inputs() {
        return Stream.concat(threshold.inputs(), options.inputs());
    }

    @Override
    public boolean validate() {
        boolean thresholdIsFine = threshold.validate();
        return options.validate() && thresholdIsFine;
    }
}
