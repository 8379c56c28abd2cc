package org.caucus.wallet.account;

import java.util.Optional;
import java.util.function.Function;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.factory.FactoryExecute;
import org.caucus.protocol.factory.FactoryQuery;
import org.caucus.protocol.factory.MultisigTerms;
import org.caucus.protocol.ica.ChannelOptions;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.signing.ContractEvent;

/** Has a network's Factory create accounts. */
final class FactoryClient {

    private static final String CONNECTION = "connection-0";
    private static final String HOST_CHAIN_ID = "caucus-host";

    private final Network network;
    private final Node node;

    FactoryClient(Network network, Node node) {
        this.network = network;
        this.node = node;
    }

    Account predict(AccountPlan plan) {
        FactoryQuery.FactoryState codes = node.smart(address(), new FactoryQuery.GetFactoryState());
        Function<Uint64, Address> from = codeId ->
                DerivedAddresses.predictableContract(node.checksum(codeId), address(), Bytes.utf8(plan.salt()));
        return new Account(
                plan.name(),
                from.apply(codes.walletCodeId()),
                from.apply(codes.membershipCodeId()),
                from.apply(codes.voteCodeId()),
                from.apply(codes.cwIcaControllerCodeId()));
    }

    CosmosMsg order(AccountPlan plan) {
        Constitution constitution = plan.constitution();
        if (constitution.settings().executor() != null) {
            throw new Refusal("The Factory cannot limit who executes. Create the account, then propose that setting.");
        }
        return CosmosMsg.execute(
                address(),
                new FactoryExecute.CreateMultisig(
                        MultisigTerms.of(constitution.members(), constitution.settings()),
                        new ChannelOptions(CONNECTION, CONNECTION, null, ChannelOptions.Order.UNORDERED),
                        plan.salt(),
                        HOST_CHAIN_ID,
                        null));
    }

    /** The addresses as the Factory reported them. */
    Account created(String name, TxResult result) {
        Function<String, Address> reported = key -> ContractEvent.value(result, address(), key)
                .map(Address::parse)
                .orElseThrow(() -> new Refusal(
                        "The Factory did not report the account's addresses in transaction " + result.hash() + "."));
        return new Account(
                name,
                reported.apply("wallet_addr"),
                reported.apply("membership"),
                reported.apply("vote"),
                reported.apply("ica_controller"));
    }

    private Address address() {
        return Optional.ofNullable(network.factory())
                .orElseThrow(() -> new Refusal("The network " + network.name() + " has no Factory."));
    }
}
