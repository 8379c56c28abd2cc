package org.caucus.engine.builtin.factory;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.engine.contract.Caller;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.factory.FactoryCodes;
import org.caucus.protocol.factory.FactoryExecute;
import org.caucus.protocol.factory.FactoryQuery;
import org.caucus.protocol.factory.MultisigTerms;
import org.caucus.protocol.ica.ControllerInstantiate;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.membership.MembershipInstantiate;
import org.caucus.protocol.proxy.WalletExecute;
import org.caucus.protocol.proxy.WalletInstantiate;
import org.caucus.protocol.vote.VoteInstantiate;

/** The messages that make one Super Account. Its contracts can name each other because their addresses are predictable. */
final class AccountCreation {

    private static final int MAX_SALT_BYTES = 64;

    private final Address factory;
    private final FactoryCodes codes;
    private final FactoryExecute.CreateMultisig order;
    private final Coins funds;
    private final ByteString salt;
    private final FactoryQuery.Multisig account;

    AccountCreation(Env env, Caller creator, FactoryCodes codes, FactoryExecute.CreateMultisig order) {
        ByteString saltBytes = Bytes.utf8(order.salt());
        if (saltBytes.isEmpty() || saltBytes.size() > MAX_SALT_BYTES) {
            throw new ContractError("Salt must be 1 to 64 bytes");
        }
        Function<Uint64, Address> address =
                codeId -> DerivedAddresses.predictableContract(env.querier().checksum(codeId), env.self(), saltBytes);
        this.factory = env.self();
        this.codes = codes;
        this.order = order;
        this.funds = creator.funds();
        this.salt = saltBytes;
        this.account = new FactoryQuery.Multisig(
                creator.address(),
                address.apply(codes.walletCodeId()),
                address.apply(codes.membershipCodeId()),
                address.apply(codes.voteCodeId()),
                address.apply(codes.cwIcaControllerCodeId()));
    }

    FactoryQuery.Multisig account() {
        return account;
    }

    List<CosmosMsg> messages() {
        Address wallet = account.walletAddr();
        MultisigTerms terms = order.instantiateMultisigMsg();
        List<Address> admins = order.postMsgs() == null ? List.of(account.vote()) : List.of(account.vote(), factory);

        List<CosmosMsg> messages = new ArrayList<>();
        messages.add(instantiate(
                codes.walletCodeId(), "wallet", new WalletInstantiate(admins, true, account.user()), funds));
        messages.add(instantiate(
                codes.membershipCodeId(),
                "membership",
                new MembershipInstantiate(wallet, terms.members()),
                Coins.NONE));
        messages.add(instantiate(
                codes.voteCodeId(),
                "vote",
                VoteInstantiate.of(account.membership(), wallet, account.user(), terms.settings()),
                Coins.NONE));
        // No callbacks: neither the Wallet nor the Factory can take one, and one that fails blocks the channel.
        messages.add(instantiate(
                codes.cwIcaControllerCodeId(),
                "ica controller",
                new ControllerInstantiate(wallet, order.channelOpenInitOptions(), null),
                Coins.NONE));
        if (order.postMsgs() != null) {
            messages.add(runOnceAsAccount(order.postMsgs()));
        }
        return messages;
    }

    /** The Factory steps down as admin first, so that the messages cannot leave it in power by accident. */
    private CosmosMsg runOnceAsAccount(List<CosmosMsg> postMessages) {
        Address wallet = account.walletAddr();
        CosmosMsg stepDown = CosmosMsg.execute(wallet, new WalletExecute.UpdateAdmins(List.of(account.vote())));
        return CosmosMsg.execute(
                wallet,
                new WalletExecute.Execute(Stream.concat(Stream.of(stepDown), postMessages.stream())
                        .toList()));
    }

    private CosmosMsg instantiate(Uint64 codeId, String role, Object message, Coins given) {
        return new CosmosMsg.Wasm.Instantiate2(
                account.walletAddr().toString(),
                codeId,
                "Super Account " + role,
                Json.write(message),
                given.list(),
                salt);
    }
}
