package org.caucus.ui.composer;

import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** The state of one action's form. */
interface Editor {

    /** What is typed, by the names of the kind's inputs. */
    Map<String, String> texts();

    /** What changes whenever the user edits it. */
    Stream<ObservableValue<?>> inputs();

    /** Shows the errors of its inputs, and says whether there are none. */
    boolean validate();
}
