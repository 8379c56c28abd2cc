package org.caucus.wallet.decode;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.compliance.AdapterExecute;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.cw20.Cw20Execute;
import org.caucus.protocol.cw721.Cw721Execute;
import org.caucus.protocol.daodao.CoreExecute;
import org.caucus.protocol.daodao.ModuleExecute;
import org.caucus.protocol.daodao.PreProposeExecute;
import org.caucus.protocol.factory.FactoryExecute;
import org.caucus.protocol.ica.ControllerExecute;
import org.caucus.protocol.ica.LegacyExecute;
import org.caucus.protocol.membership.MembershipExecute;
import org.caucus.protocol.nft.StakingExecute;
import org.caucus.protocol.notary.Allowlist;
import org.caucus.protocol.proxy.WalletExecute;
import org.caucus.protocol.smart.KeyAccountExecute;
import org.caucus.protocol.tba.AccountAction;
import org.caucus.protocol.tba.AccountExecute;
import org.caucus.protocol.tba.OldRegistryExecute;
import org.caucus.protocol.tba.RegistryExecute;
import org.caucus.protocol.verifier.VerifierExecute;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Durations;
import org.jspecify.annotations.Nullable;

/** Reads a call of a contract by its kind. Those of a Wallet, a group and a Factory are here. */
final class ContractCall {

    private final Scope scope;
    private final Lookup.Contract contract;
    private final String name;

    ContractCall(Scope scope, Lookup.Contract contract) {
        this.scope = scope;
        this.contract = contract;
        this.name = scope.say().address(contract.address());
    }

    Optional<Action> read(JsonNode json) {
        return switch (contract.kind()) {
            case WALLET -> read(json, WalletExecute.class, message -> Optional.of(wallet(message, json)));
            case MEMBERSHIP -> read(json, MembershipExecute.class, message -> Optional.of(membership(message)));
            case VOTE ->
                read(json, VoteExecute.class, message -> new ProposalCall(scope, contract).read(message, json));
            case CONTROLLER ->
                read(
                                json,
                                ControllerExecute.class,
                                message -> Optional.of(new ControllerCall(scope, contract).read(message, json)))
                        .or(() -> read(
                                json,
                                LegacyExecute.class,
                                message -> Optional.of(new ControllerCall(scope, contract).read(message))));
            case STAKING ->
                read(
                        json,
                        StakingExecute.class,
                        message -> Optional.of(new StakingCall(scope, contract.address()).read(message)));
            case STAKERS -> Optional.empty();
            case FACTORY -> read(json, FactoryExecute.class, message -> Optional.of(factory(message)));
            case DAO_CORE ->
                read(
                        json,
                        CoreExecute.class,
                        message -> Optional.of(new CoreCall(scope, contract.address()).read(message)));
            case DAO_PROPOSALS -> read(json, ModuleExecute.class, new ModuleCall(scope, contract)::read);
            case DAO_PRE_PROPOSE -> read(json, PreProposeExecute.class, new PreProposeCall(scope, contract)::read);
            case VERIFIER -> read(json, VerifierExecute.class, new VerifierCall(scope, contract.address())::read);
            case NOTARY_ALLOWLIST ->
                read(
                        json,
                        Allowlist.Execute.class,
                        message -> Optional.of(new VerifierCall(scope, contract.address()).read(message)));
            case DAO_PART -> Optional.empty();
            case TBA_REGISTRY, TBA_ACCOUNT, KEY_ACCOUNT -> smartAccount(json);
            case ADAPTER ->
                read(
                        json,
                        AdapterExecute.class,
                        message -> Optional.of(new AdapterCall(scope, contract.address()).read(message)));
            case CW20 ->
                read(
                        json,
                        Cw20Execute.class,
                        message -> Optional.of(new TokenCall(scope, contract.address()).cw20(message)));
            case CW721 ->
                read(
                        json,
                        Cw721Execute.class,
                        message -> Optional.of(new TokenCall(scope, contract.address()).cw721(message)));
        };
    }

    /** The old registry's take-over would pass for the new one's with a field too many, so the old forms are tried first. */
    private Optional<Action> smartAccount(JsonNode json) {
        if (contract.kind() == ContractKind.TBA_REGISTRY) {
            RegistryCall call = new RegistryCall(scope, contract.address());
            if (!contract.address().equals(scope.say().network().tbaRegistry())) {
                doubt("calls itself a registry of NFT accounts, but is not this network's");
            }
            return read(json, OldRegistryExecute.class, message -> Optional.of(call.read(message)))
                    .or(() -> read(json, RegistryExecute.class, message -> Optional.of(call.read(message, json))));
        }
        BoundCall call = new BoundCall(scope, contract);
        if (contract.kind() == ContractKind.TBA_ACCOUNT && !call.isListed()) {
            doubt("calls itself an NFT's account, but this network's registry does not list it");
        }
        return contract.kind() == ContractKind.KEY_ACCOUNT
                ? read(json, KeyAccountExecute.class, message -> Optional.of(call.readSigned(json)))
                : read(json, AccountExecute.class, message -> Optional.of(call.read(message, json)))
                        .or(() -> read(json, AccountAction.class, action -> Optional.of(call.read(action, json))));
    }

    /** Any code can store any name, and the name alone must not silence the warning of an unknown contract. */
    private void doubt(String claim) {
        if (!scope.say().lookup().isHearsay()) {
            scope.raise(Risk.warning(
                    Risk.Code.UNDECODED, name + " " + claim + ". It may do something else than these words say."));
        }
    }

    private <T> Optional<Action> read(JsonNode json, Class<T> type, Function<T, Optional<Action>> reader) {
        return Reread.of(json, type)
                .flatMap(message -> reader.apply(message.value())
                        .map(action -> message.completing(action, scope, json.toString())));
    }

    private Action wallet(WalletExecute message, JsonNode json) {
        if (message instanceof WalletExecute.Execute) {
            List<JsonNode> messages = json.at("/execute/msgs").valueStream().toList();
            return Action.of(
                    "Have " + name + " do the following",
                    new MessageActions(scope.through(contract.address(), Optional.of(contract.address())))
                            .readStored(messages));
        }
        if (message instanceof WalletExecute.UpdateAdmins update) {
            // Who commands a Wallet that is only being made is a term of its creation, and changes nothing.
            if (scope.born(contract.address()).isEmpty() || scope.say().lookup().isHearsay()) {
                scope.note(new Deed.AdminsUpdate(contract.address(), update.admins(), scope.via()));
            }
            return update.admins().isEmpty()
                    ? Action.of("Remove every admin of " + name + ", which locks its funds for good")
                    : Action.of(
                            "Replace the admins of " + name + ". Each admin can spend everything without a vote",
                            update.admins().stream()
                                    .map(admin -> Action.of("Admin: " + scope.address(admin)))
                                    .toList());
        }
        return scope.hazard(
                Risk.Code.ADMIN_CHANGE,
                "Fix the admins of " + name + " for good",
                "The admins of " + name + " can never be changed again.");
    }

    private Action membership(MembershipExecute message) {
        if (message instanceof MembershipExecute.UpdateMembers update) {
            scope.note(new Deed.MembersUpdate(contract.address(), update, scope.via()));
            Stream<Action> weights = update.add().stream()
                    .map(member ->
                            Action.of("Set the weight of " + scope.address(member.addr()) + " to " + member.weight()));
            Stream<Action> removals =
                    update.remove().stream().map(member -> Action.of("Remove " + scope.address(member)));
            return Action.of(
                    "Change the members in " + name,
                    Stream.concat(weights, removals).toList());
        }
        if (message instanceof MembershipExecute.UpdateAdmin update) {
            if (update.admin() == null) {
                return scope.hazard(
                        Risk.Code.ADMIN_CHANGE,
                        "Fix the members in " + name + " for good",
                        "The members can never be changed again, even if a key is lost.");
            }
            String admin = scope.address(update.admin());
            return scope.hazard(
                    Risk.Code.ADMIN_CHANGE,
                    "Let " + admin + " alone choose the members in " + name,
                    admin + " can then replace the members without a vote, and so spend everything.");
        }
        if (message instanceof MembershipExecute.AddHook add) {
            String hook = scope.address(add.addr());
            scope.raise(Risk.warning(
                    Risk.Code.ADMIN_CHANGE, hook + " can block every change of members until it is removed again."));
            return Action.of("Tell " + hook + " of every change in " + name + ", which lets it block changes");
        }
        Address hook = ((MembershipExecute.RemoveHook) message).addr();
        return Action.of("Stop telling " + scope.address(hook) + " of changes in " + name);
    }

    private Action factory(FactoryExecute message) {
        if (message instanceof FactoryExecute.CreateMultisig order) {
            return new ContractCreation(scope).account(contract.address(), order);
        }
        if (message instanceof FactoryExecute.UpdatePendingOwner update) {
            String owner = scope.address(update.pendingOwner());
            return scope.hazard(
                    Risk.Code.ADMIN_CHANGE,
                    "Offer " + name + " to " + owner,
                    owner + " can then choose the code of all new accounts.");
        }
        if (message instanceof FactoryExecute.UpdateFactoryContracts codes) {
            List<Action> changes = new ArrayList<>();
            BiConsumer<String, Optional<Uint64>> change = (role, code) -> code.ifPresent(id -> changes.add(Action.of(
                    role + ": code " + id + ", with the checksum " + scope.say().checksum(id))));
            change.accept("Wallet", Optional.ofNullable(codes.walletCodeId()));
            change.accept("Membership", Optional.ofNullable(codes.membershipCodeId()));
            change.accept("Vote", Optional.ofNullable(codes.voteCodeId()));
            change.accept("Interchain controller", Optional.ofNullable(codes.cwIcaControllerCodeId()));
            return Action.of("Change the codes from which " + name + " makes new accounts", changes);
        }
        return Action.of("Accept the ownership of " + name);
    }

    static String until(@Nullable Expiration end) {
        return end == null || end instanceof Expiration.Never ? "" : ", until " + Durations.moment(end);
    }
}
