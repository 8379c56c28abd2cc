package org.caucus.wallet.decode;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.PublicKey;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.tba.AccountOrder;
import org.caucus.protocol.tba.CredentialData;
import org.caucus.protocol.tba.KeyChange;
import org.caucus.protocol.tba.OldRegistryExecute;
import org.caucus.protocol.tba.RegistryExecute;
import org.caucus.protocol.tba.RegistryUpdate;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.tba.Binding;
import org.caucus.wallet.words.Phrases;
import org.jspecify.annotations.Nullable;

/** Reads a call of a registry of token-bound accounts. */
record RegistryCall(Scope scope, Address registry) {
    Action read(RegistryExecute message, JsonNode json) {
        if (message instanceof RegistryExecute.CreateAccount create) {
            TokenInfo token = create.order().data().tokenInfo();
            return Action.of(
                    "Create an account for " + Binding.nameOf(token) + " in " + name(), terms(create.order(), json));
        }
        if (message instanceof RegistryExecute.ResetAccount reset) {
            TokenInfo token = reset.order().data().tokenInfo();
            warnOfStranding(token);
            return Action.of(
                    "Replace " + accountOf(token)
                            + " by a new one. Nothing moves from the old one, which is given up for good",
                    terms(reset.order(), json));
        }
        if (message instanceof RegistryExecute.UpdateAccountOwnership update) {
            return update.newAccountData() == null
                    ? Action.of("Freeze " + accountOf(update.tokenInfo()) + ", and offer it to "
                            + holder(update.updateFor()))
                    : takeOver(update.tokenInfo(), update.updateFor(), credentials(update.newAccountData()));
        }
        if (message instanceof RegistryExecute.UpdateAccountData update) {
            Action change = update.updateOp() instanceof KeyChange.Add add
                    ? credentials(add.data())
                    : Action.of("Remove " + Phrases.list(((KeyChange.Remove) update.updateOp()).ids()));
            return Action.of("Change the keys of " + accountOf(update.tokenInfo()), change)
                    .with(Stream.ofNullable(update.credential())
                            .map(proof -> scope.unread(
                                    "It is asked with a credential that Caucus cannot read", proof.toString()))
                            .toList());
        }
        if (message instanceof RegistryExecute.MigrateAccount migrate) {
            String account = accountOf(migrate.tokenInfo());
            return scope.hazard(
                            Risk.Code.MIGRATION,
                            "Replace the code of " + account + " with code " + migrate.newCodeId(),
                            "The new code of " + account + " can take all that it holds.")
                    .with(List.of(
                            code(migrate.newCodeId()),
                            Action.of("The new code is told: " + WasmActions.raw(migrate.msg()))));
        }
        return amendment(((RegistryExecute.AdminUpdate) message).update());
    }

    Action read(OldRegistryExecute message) {
        if (message instanceof OldRegistryExecute.UpdateAccountOwnership update) {
            return takeOver(update.tokenInfo(), update.updateFor(), key(update.newPubkey()));
        }
        if (message instanceof OldRegistryExecute.UpdateAllowedIds update) {
            return amendment(new RegistryUpdate.UpdateAllowedCodeIds(update.allowedIds()));
        }
        return Action.of(
                message instanceof OldRegistryExecute.FreezeAccount freeze
                        ? "As an admin, freeze " + accountOf(freeze.tokenInfo())
                        : "As an admin, unfreeze "
                                + accountOf(((OldRegistryExecute.UnfreezeAccount) message).tokenInfo()));
    }

    private List<Action> terms(AccountOrder order, JsonNode json) {
        AccountOrder.Data data = order.data();
        List<Action> terms = new ArrayList<>(List.of(
                Action.of("Its owner: " + holder(data.createFor())),
                data.pubkey() == null ? credentials(Objects.requireNonNull(data.credentialData())) : key(data.pubkey()),
                code(order.codeId())));
        if (!order.chainId().equals(scope.say().network().chainId())) {
            terms.add(Action.of("It is meant for another chain: " + order.chainId()));
        }
        if (data.actions() != null && !data.actions().isEmpty()) {
            JsonNode stored = json.elements()
                    .next()
                    .path(order.accountData() == null ? "msg" : "account_data")
                    .path("actions");
            terms.add(Action.of(
                    "Then, as the new account", BoundCall.firstActions(scope, registry, data.actions(), stored)));
        }
        return terms;
    }

    private Action takeOver(TokenInfo token, @Nullable Address named, Action keys) {
        return Action.of("Take over " + accountOf(token), Action.of("Its new owner: " + holder(named)), keys);
    }

    private void warnOfStranding(TokenInfo token) {
        String unknown = "Caucus cannot tell what the old account of " + Binding.nameOf(token)
                + " holds. All of it is lost for good.";
        if (scope.say().lookup().isHearsay()) {
            scope.raise(Risk.severe(Risk.Code.BOUND_ASSETS, unknown));
            return;
        }
        try {
            scope.say()
                    .lookup()
                    .boundAccount(registry, token)
                    .ifPresent(old -> scope.raise(
                            old.assets().isEmpty()
                                    ? Risk.warning(
                                            Risk.Code.BOUND_ASSETS,
                                            "Whatever reaches " + old.address()
                                                    + " later is lost, and so are any cw20 tokens in it, which Caucus cannot list.")
                                    : Risk.severe(
                                            Risk.Code.BOUND_ASSETS,
                                            "The old account " + old.address() + " holds "
                                                    + old.assets()
                                                            .summary(scope.say()
                                                                    .network()
                                                                    .amounts())
                                                    + ", which a reset strands for good. Move that out first.")));
        } catch (Refusal unreadable) {
            scope.raise(Risk.severe(Risk.Code.BOUND_ASSETS, unknown));
        }
    }

    private Action amendment(RegistryUpdate update) {
        List<Action> lines;
        if (update instanceof RegistryUpdate.UpdateParams all) {
            List<Coin> fees = all.params().creationFees();
            lines = List.of(
                    codes(all.params().allowedCodeIds()),
                    managers(all.params().managers()),
                    Action.of("An account costs "
                            + (fees.isEmpty()
                                    ? "nothing"
                                    : fees.stream().map(scope.say()::coin).collect(joining(" or ")))));
        } else {
            lines = List.of(
                    update instanceof RegistryUpdate.UpdateManagers staff
                            ? managers(staff.managers())
                            : codes(((RegistryUpdate.UpdateAllowedCodeIds) update).codeIds()));
        }
        return Action.of("Change the terms of " + name(), lines);
    }

    private Action codes(List<Uint64> ids) {
        return Action.of(
                ids.isEmpty() ? "It allows no code" : "It allows these codes",
                ids.stream().map(this::code).toList());
    }

    private Action managers(List<Address> managers) {
        if (managers.isEmpty()) {
            return Action.of("It has no managers");
        }
        String names = Phrases.list(managers.stream().map(scope::address).toList());
        return scope.hazard(
                Risk.Code.ADMIN_CHANGE,
                "Its managers: " + names,
                names + " can then reset any NFT's account, which strands all that it holds.");
    }

    private Action code(Uint64 id) {
        return Action.of("Code " + id + ", with the checksum " + scope.say().checksum(id));
    }

    private Action credentials(CredentialData data) {
        return data.isNative()
                ? Action.of("It obeys its owner's address, and has no key of its own")
                : scope.unread(
                        "It obeys credentials that Caucus cannot read",
                        Json.tree(data).toString());
    }

    private Action key(ByteString key) {
        try {
            Address signer = scope.say().network().addressOf(new PublicKey(key));
            return Action.of("The key of " + scope.address(signer) + " signs messages for it");
        } catch (BadValueException notAKey) {
            return scope.unread("It has a key that Caucus cannot read", "base64: " + Bytes.base64(key));
        }
    }

    private String holder(@Nullable Address named) {
        return Optional.ofNullable(named).or(scope::actor).map(scope::address).orElse("whoever sends this");
    }

    private String accountOf(TokenInfo token) {
        return "the account of " + Binding.nameOf(token) + " in " + name();
    }

    private String name() {
        return scope.address(registry);
    }
}
