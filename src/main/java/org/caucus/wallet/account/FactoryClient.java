package org.caucus.wallet.account;

import java.util.List;
import java.util.Map;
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
import org.caucus.wallet.network.Node;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.signing.ContractEvent;

/** Has a Nomos Factory create accounts, and list them. */
record FactoryClient(Address factory, Node node) implements AccountMaker {

    @Override
    public Restrictions restrictions() {
        return new Restrictions(Map.of(
                Restrictions.Feature.EXECUTOR,
                "The Factory cannot limit who executes. Create the account, then propose that setting."));
    }

    @Override
    public Account predict(AccountPlan plan, Address creator) {
        FactoryQuery.FactoryState codes = node.smart(factory, new FactoryQuery.GetFactoryState());
        Function<Uint64, Address> from =
                codeId -> DerivedAddresses.predictableContract(node.checksum(codeId), factory, Bytes.utf8(plan.salt()));
        return new Account(
                plan.name(),
                Account.Kind.NOMOS,
                from.apply(codes.walletCodeId()),
                from.apply(codes.membershipCodeId()),
                from.apply(codes.voteCodeId()),
                from.apply(codes.cwIcaControllerCodeId()));
    }

    @Override
    public List<CosmosMsg> messages(AccountPlan plan, Address creator) {
        Constitution constitution = plan.constitution();
        InterchainLink link = plan.link();
        return List.of(CosmosMsg.execute(
                factory,
                new FactoryExecute.CreateMultisig(
                        MultisigTerms.of(constitution.members(), constitution.settings()),
                        new ChannelOptions(link.connection(), link.hostConnection(), null, link.ordering()),
                        plan.salt(),
                        link.hostChainId(),
                        null)));
    }

    @Override
    public List<Note> notes() {
        return List.of();
    }

    /** As the Factory reported them, if it did: its owner may have changed the codes since the prediction. */
    @Override
    public Account created(Account predicted, TxResult result) {
        Function<String, Optional<Address>> reported =
                key -> ContractEvent.value(result, factory, key).map(Address::parse);
        return new Account(
                predicted.name(),
                Account.Kind.NOMOS,
                reported.apply("wallet_addr").orElseGet(predicted::wallet),
                reported.apply("membership").orElse(predicted.membership()),
                reported.apply("vote").orElseGet(predicted::vote),
                reported.apply("ica_controller").orElse(predicted.icaController()));
    }

    List<FactoryQuery.Multisig> createdBy(Address creator) {
        return node.smart(factory, new FactoryQuery.QueryMultisigByCreator(creator));
    }
}
