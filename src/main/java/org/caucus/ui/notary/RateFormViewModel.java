package org.caucus.ui.notary;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Decimal;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.notary.Figure;
import org.caucus.wallet.words.Fact;

/** Sets one of the notary's figures, as its authority. */
public final class RateFormViewModel extends NotaryForm {

    final ObservableList<Figure> figures = FXCollections.observableArrayList(Figure.values());
    final ObjectProperty<Figure> figure = new SimpleObjectProperty<>(Figure.FEE);
    final Field<Decimal> value;
    final List<Fact> today;

    public RateFormViewModel(Workspace workspace, Route.SetNotaryRate route) {
        super(workspace, route.authority()::equals);
        this.today = Figure.facts(route.today(), workspace.network());
        this.value = new Field<>("", typed -> figure.get().parse(typed, workspace.network()), figure);
    }

    @Override
    public boolean holdsInput() {
        return !value.isBlank();
    }

    void review() {
        if (passes(Field.allValid(value))) {
            Figure chosen = figure.get();
            Decimal wanted = value.get();
            send(orders -> orders.set(chosen, wanted), "The rate is set.");
        }
    }
}
