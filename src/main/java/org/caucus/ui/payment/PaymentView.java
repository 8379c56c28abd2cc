package org.caucus.ui.payment;

import atlantafx.base.theme.Styles;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.caucus.cosmos.Token;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;

/** The inputs of a payment. */
public final class PaymentView extends VBox {

    public PaymentView(PaymentViewModel model) {
        ComboBox<Token> token = Inputs.search("token", model.tokens, Token::symbol, model.token);
        token.setPrefWidth(220);
        setSpacing(12);
        getChildren()
                .addAll(
                        Inputs.address("recipient", "Recipient", model.recipient, model.book),
                        Layouts.column(
                                Layouts.TIGHT,
                                new HBox(
                                        Layouts.CLOSE,
                                        Layouts.growing(Inputs.text("amount", "Amount", model.amount)),
                                        Inputs.labelled("Token", token)),
                                Texts.of(model.available, Styles.TEXT_MUTED, Styles.TEXT_SMALL)));
    }
}
