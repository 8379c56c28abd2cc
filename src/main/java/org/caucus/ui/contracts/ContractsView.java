package org.caucus.ui.contracts;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.caucus.cosmos.Address;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.widget.Buttons;
import org.caucus.ui.widget.Callouts;
import org.caucus.ui.widget.Inputs;
import org.caucus.ui.widget.Layouts;
import org.caucus.ui.widget.Texts;
import org.caucus.wallet.code.Instance;
import org.caucus.wallet.code.StoredCode;
import org.caucus.wallet.words.SafeText;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The codes on the left, and the open one with its contracts on the right. */
public final class ContractsView extends BorderPane {

    private static final int LIST_WIDTH = 230;
    private static final int CHECKSUM_DIGITS = 12;

    private final ContractsViewModel model;

    public ContractsView(ContractsViewModel model) {
        this.model = model;
        VBox sought = Inputs.bare("sought", "A code id, or a contract's address or name", model.sought);
        TextField input = (TextField) sought.getChildren().get(0);
        input.setPromptText(input.getAccessibleText());
        input.setOnAction(event -> model.find());
        setTop(Layouts.styled(
                Layouts.column(
                        12,
                        Layouts.row(
                                Layouts.growing(Texts.title("Contracts")),
                                Buttons.of(
                                        "upload-code",
                                        "Check or upload a file…",
                                        Feather.UPLOAD,
                                        () -> model.go(new Route.UploadCode()))),
                        new HBox(
                                Layouts.CLOSE,
                                Layouts.growing(sought),
                                Buttons.of("find", "Find", Feather.SEARCH, model::find)),
                        Callouts.of(model.activity())),
                "status-strip"));
        VBox side = Layouts.styled(
                Layouts.column(0, Layouts.growing(list()), foot("codes", "Older codes", model.codes, "list-tools")),
                "list-side");
        side.setPrefWidth(LIST_WIDTH);
        setLeft(side);
        ScrollPane detail = Layouts.page(
                Layouts.shownIf(
                        model.codes.loaded.and(Bindings.isEmpty(model.codes.items)),
                        Texts.muted("This chain has no code yet. Upload a wasm file, and then make contracts of it.")),
                Layouts.slot(model.opened, this::code));
        detail.setPrefSize(1, 1);
        detail.setAccessibleText("The open code");
        model.opened.subscribe(() -> detail.setVvalue(0));
        setCenter(detail);
    }

    private ListView<StoredCode> list() {
        ListView<StoredCode> list =
                Layouts.styled(Layouts.named("code-list", new ListView<>(model.codes.items)), Tweaks.EDGE_TO_EDGE);
        list.setAccessibleText("Codes");
        list.setPrefHeight(1);
        list.setCellFactory(view -> new CodeCell());
        Runnable follow = () -> {
            int index = openCode().map(list.getItems()::indexOf).orElse(-1);
            if (index < 0) {
                list.getSelectionModel().clearSelection();
            } else if (index != list.getSelectionModel().getSelectedIndex()) {
                list.getSelectionModel().select(index);
                list.scrollTo(index);
            }
        };
        model.opened.subscribe(follow);
        model.codes.items.subscribe(() -> Platform.runLater(follow));
        // Without the keyboard it is the list that has moved its selection, while its rows were replaced.
        list.getSelectionModel().selectedItemProperty().addListener((unused, old, code) -> {
            if (code != null && list.isFocusWithin() && !openCode().equals(Optional.of(code))) {
                model.open(code);
            }
        });
        return list;
    }

    private Optional<StoredCode> openCode() {
        return model.opened.get().map(ContractsViewModel.Opened::code);
    }

    private Node code(ContractsViewModel.Opened opened) {
        StoredCode code = opened.code();
        Paged<Instance> instances = opened.instances();
        VBox page = Layouts.column(
                Layouts.APART,
                Layouts.row(
                        Layouts.growing(Texts.heading(titleOf(code))),
                        Buttons.of(
                                "instantiate",
                                "Instantiate…",
                                Feather.PLUS,
                                () -> model.go(new Route.Instantiate(code.codeId())))),
                Layouts.facts(code.facts(model.book.labels().get())),
                Layouts.shownIf(
                        instances.loaded.and(Bindings.isEmpty(instances.items)),
                        Texts.muted("No contract runs this code yet.")),
                Layouts.each(
                        Layouts.named("instances", Layouts.column(12)),
                        instances.items,
                        contract -> Buttons.about(contract.title(), instance(contract))),
                foot("contracts", "Older contracts", instances));
        if (opened.sought().isPresent()) {
            page.getChildren()
                    .add(Buttons.of(
                            "all-instances",
                            "Show all contracts of this code",
                            () -> model.open(code),
                            Styles.FLAT,
                            Styles.ACCENT));
        }
        return page;
    }

    private Node instance(Instance contract) {
        Address address = contract.address();
        return Layouts.card(
                Layouts.row(Layouts.growing(Texts.heading(contract.title())), Buttons.copy(address)),
                Layouts.facts(contract.facts(model.book.labels().get())),
                Layouts.flow(
                        Buttons.of(
                                "query",
                                "Query…",
                                Feather.HELP_CIRCLE,
                                () -> model.go(new Route.QueryContract(address)),
                                Styles.SMALL),
                        Buttons.of(
                                "execute-contract",
                                "Execute…",
                                Feather.PLAY,
                                () -> model.go(new Route.ExecuteContract(address)),
                                Styles.SMALL),
                        Buttons.disabledIf(
                                new SimpleBooleanProperty(contract.admin() == null),
                                Buttons.of(
                                        "migrate",
                                        "Migrate…",
                                        Feather.REFRESH_CW,
                                        () -> model.go(new Route.MigrateContract(address)),
                                        Styles.SMALL))));
    }

    /** A list's progress or trouble, and the way to more of it. */
    private static Node foot(String id, String more, Paged<?> list, String... styles) {
        BooleanBinding idle = list.activity.busy().not();
        Node state = Callouts.of(list.activity);
        Node older = Layouts.shownIf(
                idle.and(list.next.isNotEqualTo(Optional.empty())),
                Buttons.of("more-" + id, more, list::more, Styles.SMALL));
        Node again = Layouts.shownIf(
                idle.and(list.loaded.not()),
                Buttons.of("read-" + id, "Read the " + id, Feather.REFRESH_CW, list::load, Styles.SMALL));
        return Layouts.shownIf(
                state.visibleProperty().or(older.visibleProperty()).or(again.visibleProperty()),
                Layouts.styled(Layouts.column(Layouts.CLOSE, state, older, again), styles));
    }

    private static String titleOf(StoredCode code) {
        return "Code " + code.codeId() + (code.role() == null ? "" : ": " + SafeText.line(code.role()));
    }

    private static final class CodeCell extends ListCell<StoredCode> {

        private final Label name = Texts.abridged(Layouts.styled(new Label(), Styles.TEXT_BOLD));

        CodeCell() {
            // Otherwise a long name widens the cell and the list scrolls sideways.
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable StoredCode code, boolean empty) {
            super.updateItem(code, empty);
            if (code == null || empty) {
                setGraphic(null);
                return;
            }
            String checksum =
                    code.checksum().substring(0, Math.min(code.checksum().length(), CHECKSUM_DIGITS));
            String id = "Code " + code.codeId();
            name.setText(code.role() == null ? id : SafeText.line(code.role()));
            Label detail = new Label((code.role() == null ? "" : id + ", ") + checksum + "…");
            setGraphic(Layouts.column(Layouts.TIGHT, name, Layouts.styled(detail, Styles.TEXT_MUTED, "address")));
            setAccessibleText(titleOf(code));
        }
    }
}
