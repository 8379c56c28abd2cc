package org.caucus.wallet.account;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.chain.TxResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.membership.MembershipInstantiate;
import org.caucus.protocol.proxy.WalletInstantiate;
import org.caucus.protocol.vote.FlexInstantiate;
import org.caucus.wallet.account.Restrictions.Feature;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.StockContract;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.Phrases;

/** Makes an account of three stock contracts. Their addresses are predictable, so each can name the others from the start. */
record StockKit(Network network, Node node) implements AccountMaker {

    @Override
    public Restrictions restrictions() {
        Map<Feature, String> reasons = new EnumMap<>(Feature.class);
        reasons.put(Feature.REVOTING, "The stock cw3-flex-multisig has no revoting.");
        reasons.put(Feature.AUTOMATIC_EXECUTION, "The stock cw3-flex-multisig has no automatic execution.");
        reasons.put(Feature.OPEN_SUBMISSION, "The stock cw3-flex-multisig takes proposals only from members.");
        reasons.put(
                Feature.CHANGING_SETTINGS,
                "On this network the threshold and settings can never be changed afterwards. The members can.");
        List<String> missing = Stream.of(StockContract.WALLET, StockContract.MEMBERSHIP, StockContract.VOTE)
                .filter(contract -> network.codeOf(contract).isEmpty())
                .map(StockContract::crate)
                .toList();
        if (!missing.isEmpty()) {
            reasons.put(
                    Feature.CREATION,
                    "To create an account on %s, first give it the code of %s: name the code ids, or upload the binaries."
                            .formatted(network.name(), Phrases.list(missing)));
        }
        return new Restrictions(reasons);
    }

    @Override
    public Account predict(AccountPlan plan, Address creator) {
        Function<StockContract, Address> address = contract ->
                DerivedAddresses.predictableContract(node.checksum(codeOf(contract)), creator, Bytes.utf8(plan.salt()));
        return new Account(
                plan.name(),
                Account.Kind.CW3_FLEX,
                address.apply(StockContract.WALLET),
                address.apply(StockContract.MEMBERSHIP),
                address.apply(StockContract.VOTE),
                null);
    }

    @Override
    public List<CosmosMsg> messages(AccountPlan plan, Address creator) {
        Account account = predict(plan, creator);
        Constitution constitution = plan.constitution();
        BiFunction<StockContract, Object, CosmosMsg> instantiate =
                (contract, message) -> new CosmosMsg.Wasm.Instantiate2(
                        account.wallet().toString(),
                        codeOf(contract),
                        "Super Account " + contract.role(),
                        Json.write(message),
                        List.of(),
                        Bytes.utf8(plan.salt()));
        return List.of(
                instantiate.apply(StockContract.WALLET, new WalletInstantiate(List.of(account.vote()), true, null)),
                instantiate.apply(
                        StockContract.MEMBERSHIP, new MembershipInstantiate(account.wallet(), constitution.members())),
                instantiate.apply(StockContract.VOTE, FlexInstantiate.of(account.group(), constitution.settings())));
    }

    @Override
    public List<Note> notes() {
        return List.of(
                Note.info(
                        "Compare the three checksums with those of the cw-plus release: the account is only as safe as that code."),
                Note.info(restrictions().whyNot(Feature.CHANGING_SETTINGS).orElseThrow()));
    }

    @Override
    public Account created(Account predicted, TxResult result) {
        return predicted;
    }

    private Uint64 codeOf(StockContract contract) {
        restrictions().require(Feature.CREATION);
        return network.codeOf(contract).orElseThrow();
    }
}
