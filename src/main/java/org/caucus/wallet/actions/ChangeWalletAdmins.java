package org.caucus.wallet.actions;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.proxy.WalletExecute;
import org.caucus.protocol.proxy.WalletQuery;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.compose.ActionKind;
import org.caucus.wallet.compose.Context;
import org.caucus.wallet.compose.Form;
import org.caucus.wallet.compose.Input;
import org.caucus.wallet.review.Note;

/** Who may command the Wallet, and whether that can ever change again. */
final class ChangeWalletAdmins extends ActionKind {

    private static final Input<List<Address>> ADMINS = Input.lines(
                    "admins",
                    "Admins",
                    "Every admin's address or name, on a line of its own",
                    (line, context) -> context.address(line))
            .required("A Wallet without an admin could never spend again.");
    private static final Input<Boolean> FREEZE =
            Input.check("freeze", "Freeze the list for good", "No proposal could ever change it again.");

    ChangeWalletAdmins() {
        super("wallet-admins", Kinds.ACCOUNT, "Change Wallet admins", ADMINS, FREEZE);
    }

    @Override
    public Where where() {
        return Where.OWN_CHAIN;
    }

    @Override
    public Optional<String> whyNot(Context context) {
        return today(context)
                .map(list -> Optional.of("The Wallet's list of admins is frozen for good.")
                        .filter(frozen -> !list.mutable()))
                .orElse(Optional.of("This multisig holds its funds itself, so it has no Wallet with admins."));
    }

    @Override
    protected Map<String, String> usualTexts(Context context) {
        return texts(today(context).map(WalletQuery.Admins::admins).orElse(List.of()));
    }

    @Override
    protected Optional<Object> replaces(Context context) {
        return today(context).map(Object.class::cast);
    }

    @Override
    protected List<CosmosMsg> messages(Form form) {
        Address wallet = form.context().account().account().wallet();
        List<Address> wanted = form.get(ADMINS);
        List<CosmosMsg> messages = new ArrayList<>();
        if (!wanted.equals(today(form.context()).orElseThrow().admins())) {
            messages.add(CosmosMsg.execute(wallet, new WalletExecute.UpdateAdmins(wanted)));
        }
        if (form.get(FREEZE)) {
            messages.add(CosmosMsg.execute(wallet, new WalletExecute.Freeze()));
        }
        return messages;
    }

    @Override
    protected List<Note> remarks(Form form) {
        Address vote = form.context().account().account().vote();
        return form.ifValid(ADMINS).stream()
                .flatMap(admins -> Stream.concat(
                        Stream.of(
                                admins.contains(vote)
                                        ? Note.info(vote + " is the voting contract, through which proposals run.")
                                        : Note.warning("Without " + vote
                                                + ", the voting contract, no proposal could run again.")),
                        admins.stream()
                                .filter(admin -> !admin.equals(vote))
                                .map(admin ->
                                        Note.warning(form.context().labels().full(admin)
                                                + " could spend everything without a vote."))))
                .toList();
    }

    @Override
    protected Optional<Map<String, String>> recognise(List<CosmosMsg> messages, Context context) {
        return messages.get(0) instanceof CosmosMsg.Wasm.Execute call
                        && Json.STRICT.read(call.msg(), WalletExecute.class)
                                instanceof WalletExecute.UpdateAdmins update
                ? Optional.of(texts(update.admins()))
                : Optional.empty();
    }

    private static Map<String, String> texts(List<Address> admins) {
        return Map.of(ADMINS.name(), admins.stream().map(Address::toString).collect(joining("\n")));
    }

    private static Optional<WalletQuery.Admins> today(Context context) {
        return Optional.of(context.account().account())
                .filter(Account::hasOwnWallet)
                .map(account -> context.node().smart(account.wallet(), new WalletQuery.AdminList()));
    }
}
