package org.caucus.ui.tba;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.protocol.smart.Standard;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Holder;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Screen;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.Session;
import org.caucus.wallet.actions.ControlBoundAccount;
import org.caucus.wallet.actions.GiveBoundNft;
import org.caucus.wallet.actions.SendBoundCoins;
import org.caucus.wallet.actions.SendCoins;
import org.caucus.wallet.compose.Composition;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.tba.Binding;
import org.caucus.wallet.tba.BoundAccount;
import org.caucus.wallet.tba.BoundAccounts;
import org.caucus.wallet.tba.BoundStep;
import org.caucus.wallet.words.Amounts;
import org.caucus.wallet.words.SafeText;

/** One NFT's account, and the steps that the chosen key or Super Account can take. */
public final class BoundAccountViewModel extends Screen {
    /** All that one reading found. */
    record Sight(Binding binding, Map<Standard, String> interfaces, List<Holder> holders, AddressBook.Contents names) {}

    final TokenInfo token;
    final AddressBook book;
    final ObjectProperty<Optional<Sight>> sight = new SimpleObjectProperty<>(Optional.empty());
    final ObservableList<Holder> actors = FXCollections.observableArrayList();
    final ObjectProperty<Holder> actor = new SimpleObjectProperty<>();
    final ObservableList<Note> notes = FXCollections.observableArrayList();
    final Field<Coins> gift;
    final BooleanProperty withKey = new SimpleBooleanProperty();
    final SpendViewModel spend;
    final SignatureViewModel signature;

    private final Holder opener;

    public BoundAccountViewModel(Workspace workspace, Route.NftAccount route) {
        super(workspace);
        this.token = route.token();
        this.opener = route.holder();
        this.book = new AddressBook(workspace.network());
        this.gift = new Field<>(
                "", typed -> typed.isBlank() ? Coins.NONE : Coins.of(amounts().parse(typed)));
        this.spend = new SpendViewModel(amounts(), book);
        this.signature = new SignatureViewModel(workspace);
        actor.set(opener);
        sight.subscribe(seen -> signature.forget());
    }

    @Override
    public void show() {
        load("Reading the account…", this::read, this::display);
    }

    @Override
    public void hide() {
        super.hide();
        signature.activity.cancel();
    }

    @Override
    public boolean holdsInput() {
        return !spend.recipient.isBlank() || !spend.amount.isBlank();
    }

    Amounts amounts() {
        return workspace.network().amounts();
    }

    Optional<BoundAccount> account() {
        return sight.get().flatMap(seen -> seen.binding().account());
    }

    /** Empty if the actor can take the step. */
    StringBinding whyNot(BoundStep step) {
        return Bindings.createStringBinding(
                () -> sight.get()
                        .filter(seen -> actor.get() != null)
                        .map(seen -> seen.binding()
                                .whyNot(
                                        step,
                                        actor.get().address(),
                                        seen.names().labels())
                                .orElse(""))
                        .orElse("The account is being read."),
                sight,
                actor);
    }

    ObservableValue<Boolean> byProposal() {
        return actor.map(Holder.Dao.class::isInstance).orElse(false);
    }

    void take(BoundStep step) {
        if (step == BoundStep.SPEND) {
            spend();
        } else if (step != BoundStep.CREATE || Field.allValid(gift)) {
            boolean creating = step == BoundStep.CREATE;
            Coins first = creating ? gift.get() : Coins.NONE;
            boolean keyed = creating && withKey.get();
            BoundAccounts accounts = session.boundAccounts();
            act(
                    step,
                    new ControlBoundAccount(step)
                            .proposal(token, creating ? gift.text().get() : ""),
                    key -> switch (step) {
                        case CREATE -> accounts.create(key, token, first, keyed);
                        case RESET -> accounts.reset(key, token, first, keyed);
                        case FREEZE -> accounts.freeze(key, token);
                        case UNFREEZE -> accounts.unfreeze(key, token);
                        default -> accounts.takeOver(key, token);
                    });
        }
    }

    /** Anyone can fund it, by a plain payment to its address. */
    void fund() {
        Address address = account().orElseThrow().address();
        if (actor.get() instanceof Holder.Person person) {
            workspace.navigator().go(new Route.Send(person.identity(), Optional.of(address)));
        } else {
            propose(new Composition(
                    "Fund the account of " + SafeText.line(token.id()), "", List.of(SendCoins.to(address))));
        }
    }

    void back() {
        workspace.navigator().go(new Route.Nfts(Optional.of(token.collection()), Optional.of(opener)));
    }

    private void spend() {
        if (!spend.validate()) {
            return;
        }
        Address recipient = spend.recipient.get();
        if (spend.asset.get() instanceof SpendViewModel.Asset.Piece piece) {
            act(
                    BoundStep.SPEND,
                    new GiveBoundNft().proposal(token, piece.nft(), recipient),
                    key -> session.boundAccounts().give(key, token, piece.nft(), recipient));
        } else {
            Coin amount = spend.amount.get();
            act(
                    BoundStep.SPEND,
                    new SendBoundCoins().proposal(token, recipient, amounts().typed(amount)),
                    key -> session.boundAccounts().send(key, token, recipient, amount));
        }
    }

    private void act(BoundStep step, Composition proposal, Function<Identity, PreparedTx<BoundAccount>> prepare) {
        if (actor.get() instanceof Holder.Person person) {
            workspace.dialogs().sign(() -> prepare.apply(person.identity()), receipt -> {
                spend.reset();
                gift.reset();
                workspace.navigator().announce(step.summary(token));
            });
        } else {
            propose(proposal);
        }
    }

    private void propose(Composition proposal) {
        workspace
                .navigator()
                .go(new Route.NewProposal(
                        ((Holder.Dao) actor.get()).account(), Optional.empty(), Optional.of(proposal)));
    }

    private Sight read(Session open) {
        Binding binding = open.boundAccounts().binding(token);
        return new Sight(
                binding,
                binding.account()
                        .map(account ->
                                open.boundAccounts().contract(account.address()).interfaces())
                        .orElse(Map.of()),
                Holder.allOf(open),
                AddressBook.Contents.of(open));
    }

    private void display(Sight seen) {
        Holder chosen = actor.get();
        book.fill(seen.names());
        update(actors, seen.holders());
        actor.set(chosen);
        update(notes, seen.binding().notes());
        seen.binding().account().map(BoundAccount::assets).ifPresent(spend::offer);
        if (!sight.get().equals(Optional.of(seen))) {
            sight.set(Optional.of(seen));
        }
    }
}
