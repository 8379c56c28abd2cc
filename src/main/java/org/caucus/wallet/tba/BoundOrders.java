package org.caucus.wallet.tba;

import com.google.protobuf.ByteString;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.PublicKey;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.tba.AccountAction;
import org.caucus.protocol.tba.AccountExecute;
import org.caucus.protocol.tba.AccountOrder;
import org.caucus.protocol.tba.CredentialData;
import org.caucus.protocol.tba.OldRegistryExecute;
import org.caucus.protocol.tba.RegistryExecute;
import org.caucus.protocol.tba.RegistryParams;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.network.AccountNumbers;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.Refusal;

/** The message for each step, the same from a key and from a proposal, in the form that the registry's version takes. */
public record BoundOrders(Network network, Node node, Address sender, Binding binding) {
    public static BoundOrders of(Network network, Node node, Address sender, TokenInfo token) {
        return new BoundOrders(
                network,
                node,
                sender,
                new BoundReader(node).binding(TbaRegistry.of(network, node).address(), token));
    }

    /**
     * Creates the account.
     *
     * @param gift what it is to hold at first; the registry's fee comes on top
     * @param withKey whether the sender's key is to sign for it, which the old registry insists on
     */
    public CosmosMsg create(Coins gift, boolean withKey) {
        return paying(new RegistryExecute.CreateAccount(order(withKey)), gift);
    }

    public CosmosMsg reset(Coins gift, boolean withKey) {
        binding.existing();
        return paying(new RegistryExecute.ResetAccount(order(withKey)), gift);
    }

    public CosmosMsg takeOver() {
        binding.existing();
        return CosmosMsg.execute(
                binding.registry(),
                isOld()
                        ? new OldRegistryExecute.UpdateAccountOwnership(binding.token(), sendersKey(), null)
                        : new RegistryExecute.UpdateAccountOwnership(binding.token(), CredentialData.NATIVE, null));
    }

    public CosmosMsg send(Address recipient, Coin amount) {
        return toAccount(new AccountExecute.Execute(List.of(CosmosMsg.send(recipient, Coins.of(amount)))));
    }

    public CosmosMsg give(TokenInfo held, Address recipient) {
        return action(new AccountAction.TransferToken(held.collection(), held.id(), recipient));
    }

    public CosmosMsg freeze() {
        return toAccount(new AccountExecute.Freeze());
    }

    public CosmosMsg unfreeze() {
        return action(new AccountAction.Unfreeze());
    }

    /** What the registry keeps. It charges in every denomination of a fee that it is sent, so a gift settles which. */
    public Coins fee(Coins gift) {
        List<Coin> fees = isOld() ? List.of() : terms().creationFees();
        List<Coin> touched = fees.stream()
                .filter(fee -> gift.amountOf(fee.denom()).signum() > 0)
                .toList();
        if (fees.isEmpty() || !touched.isEmpty()) {
            return Coins.sum(touched);
        }
        Coins held = node.balances(sender);
        return Coins.of(fees.stream()
                .filter(fee -> held.amountOf(fee.denom()).compareTo(fee.amount()) >= 0)
                .findFirst()
                .orElse(fees.get(0)));
    }

    private AccountOrder order(boolean withKey) {
        AccountOrder.Data data = withKey || isOld()
                ? new AccountOrder.Data(binding.token(), sendersKey(), null, null, null)
                : new AccountOrder.Data(binding.token(), null, CredentialData.NATIVE, null, null);
        return new AccountOrder(code(), network.chainId(), isOld() ? null : data, isOld() ? data : null);
    }

    /** The profile's, or else the newest that the registry allows. */
    private Uint64 code() {
        return Optional.ofNullable(network.codeIds().get(ContractKind.TBA_ACCOUNT.role()))
                .or(() -> isOld()
                        ? Optional.empty()
                        : terms().allowedCodeIds().stream().max(Comparator.naturalOrder()))
                .orElseThrow(() ->
                        new Refusal("The registry names no code for its accounts. Give one with 'caucus network set "
                                + network.name() + " --code " + ContractKind.TBA_ACCOUNT.role() + "=ID'."));
    }

    private ByteString sendersKey() {
        return node.account(sender)
                .flatMap(AccountNumbers::publicKey)
                .map(PublicKey::fromAny)
                .orElseThrow(
                        () -> new Refusal(
                                "The account is to have the public key of " + sender
                                        + ", and the chain knows none. It learns a key's from its first transaction; a contract has none."))
                .bytes();
    }

    private CosmosMsg paying(RegistryExecute message, Coins gift) {
        return CosmosMsg.execute(
                binding.registry(),
                message,
                Coins.sum(Stream.concat(gift.list().stream(), fee(gift).list().stream())
                        .toList()));
    }

    private CosmosMsg action(AccountAction action) {
        return toAccount(isOld() ? action : new AccountExecute.ExecuteNative(List.of(action)));
    }

    private CosmosMsg toAccount(Object message) {
        return CosmosMsg.execute(binding.existing().address(), message);
    }

    private RegistryParams terms() {
        return new TbaRegistry(node, binding.registry()).terms();
    }

    private boolean isOld() {
        return binding.version() == TbaRegistry.Version.V1;
    }
}
