package org.caucus.ui.tba;

import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Token;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.ui.mvvm.AddressBook;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Screen;
import org.caucus.wallet.tba.BoundAssets;
import org.caucus.wallet.words.Amounts;
import org.caucus.wallet.words.SafeText;
import org.jspecify.annotations.Nullable;

/** The form that takes one thing out of an NFT's account. */
final class SpendViewModel {
    /** Something that the account holds. */
    sealed interface Asset {
        record Money(Token token) implements Asset {}

        record Piece(TokenInfo nft) implements Asset {}

        default String words() {
            return this instanceof Piece piece
                    ? SafeText.line(piece.nft().id() + " of " + piece.nft().collection())
                    : SafeText.line(((Money) this).token().symbol());
        }
    }

    final ObservableList<Asset> assets = FXCollections.observableArrayList();
    final ObjectProperty<@Nullable Asset> asset = new SimpleObjectProperty<>();
    final Field<Address> recipient;
    final Field<Coin> amount = new Field<>("", this::coin, asset);

    private final Amounts amounts;

    SpendViewModel(Amounts amounts, AddressBook book) {
        this.amounts = amounts;
        this.recipient = book.field("");
    }

    /** What was chosen stays so. Once it is gone, its amount goes too, and is never read as one of something else. */
    void offer(BoundAssets held) {
        Asset chosen = asset.get();
        Screen.update(
                assets,
                Stream.<Asset>concat(
                                held.coins().list().stream().map(coin -> new Asset.Money(amounts.token(coin.denom()))),
                                held.nfts().stream().map(Asset.Piece::new))
                        .toList());
        if (chosen != null && assets.contains(chosen)) {
            asset.set(chosen);
        } else {
            amount.reset();
            asset.set(assets.isEmpty() ? null : assets.get(0));
        }
    }

    boolean validate() {
        return asset.get() instanceof Asset.Piece ? Field.allValid(recipient) : Field.allValid(recipient, amount);
    }

    void reset() {
        recipient.reset();
        amount.reset();
    }

    private Coin coin(String typed) {
        if (asset.get() instanceof Asset.Money money) {
            return Amounts.parse(typed, money.token());
        }
        throw new BadValueException("Choose what to send.");
    }
}
