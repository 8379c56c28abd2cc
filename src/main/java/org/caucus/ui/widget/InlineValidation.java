package org.caucus.ui.widget;

import atlantafx.base.theme.Styles;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import org.caucus.ui.mvvm.Field;
import org.controlsfx.validation.ValidationMessage;
import org.controlsfx.validation.ValidationResult;
import org.controlsfx.validation.ValidationSupport;
import org.controlsfx.validation.decoration.ValidationDecoration;

/** Shows ControlsFX's validation as a red border and a sentence under the input, where a tooltip would need a mouse. */
final class InlineValidation implements ValidationDecoration {

    private final StringProperty message = new SimpleStringProperty("");

    private InlineValidation() {}

    /** Binds the input to the field, and gives the label for its errors. */
    static Label bind(TextInputControl input, Field<?> field) {
        input.textProperty().bindBidirectional(field.text());
        input.focusedProperty().addListener((unused, was, focused) -> {
            if (!focused && !input.getText().isEmpty()) {
                field.reveal();
            }
        });
        InlineValidation decoration = new InlineValidation();
        ValidationSupport support = new ValidationSupport();
        support.setValidationDecorator(decoration);
        support.<String>registerValidator(input, false, (control, text) -> {
            String error = field.error().get();
            return ValidationResult.fromErrorIf(control, error, !error.isEmpty());
        });
        support.initInitialDecoration();
        field.error().addListener((unused, old, error) -> support.revalidate(input));
        input.accessibleHelpProperty().bind(decoration.message);
        return Texts.of(decoration.message, Styles.DANGER, Styles.TEXT_SMALL, "field-error");
    }

    @Override
    public void removeDecorations(Control target) {
        target.pseudoClassStateChanged(Styles.STATE_DANGER, false);
        message.set("");
    }

    @Override
    public void applyValidationDecoration(ValidationMessage error) {
        error.getTarget().pseudoClassStateChanged(Styles.STATE_DANGER, true);
        message.set(error.getText());
    }

    @Override
    public void applyRequiredDecoration(Control target) {
        // It is the optional inputs that are marked, in their labels.
    }
}
