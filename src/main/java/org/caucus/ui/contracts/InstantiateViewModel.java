package org.caucus.ui.contracts;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.ui.mvvm.Field;
import org.caucus.ui.mvvm.Holder;
import org.caucus.ui.mvvm.Route;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.ui.schema.MessageViewModel;
import org.caucus.wallet.code.ContractTerms;
import org.caucus.wallet.code.NewContract;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.schema.Addressee;
import org.caucus.wallet.schema.EntryPoint;

/** A new contract from a stored code. */
public final class InstantiateViewModel extends ContractForm {

    enum Admin {
        SENDER,
        OTHER,
        NOBODY
    }

    final Uint64 codeId;
    final Field<String> label = new Field<>("", ContractTerms::label);
    final MessageViewModel message = newMessage(EntryPoint.INSTANTIATE, "");
    final ObjectProperty<Admin> admin = new SimpleObjectProperty<>(Admin.SENDER);
    final Field<Address> otherAdmin = book.field("");
    final Field<Coins> funds = newFunds();
    final Field<Optional<ByteString>> salt = new Field<>("", ContractTerms::salt);

    public InstantiateViewModel(Workspace workspace, Route.Instantiate route) {
        super(workspace, Optional.of(new Addressee.Code(route.codeId())));
        this.codeId = route.codeId();
        message.sendTo(Optional.of(new Addressee.Code(codeId)));
    }

    @Override
    public boolean holdsInput() {
        return message.holdsInput() || !label.isBlank();
    }

    void review() {
        senderIf(
                        message.validate(),
                        Field.allValid(label, funds, salt),
                        admin.get() != Admin.OTHER || Field.allValid(otherAdmin))
                .ifPresent(from -> {
                    NewContract contract = new NewContract(
                            codeId, label.get(), message.json().get(), adminFor(from), funds.get(), salt.get());
                    send(
                            from,
                            new Draft("Instantiate " + contract.label(), "", List.of(contract.creation())),
                            key -> session.contractCalls().instantiate(contract, key),
                            address -> finish(new Addressee.Contract(address), "The contract is made."));
                });
    }

    private Optional<Address> adminFor(Holder from) {
        return switch (admin.get()) {
            case SENDER -> Optional.of(from.address());
            case OTHER -> otherAdmin.value();
            case NOBODY -> Optional.empty();
        };
    }
}
