package org.caucus.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.Bytes;
import org.caucus.protocol.compliance.AdapterExecute;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw20.Cw20Execute;
import org.caucus.protocol.cw721.Cw721Execute;
import org.caucus.protocol.daodao.CoreExecute;
import org.caucus.protocol.daodao.ModuleExecute;
import org.caucus.protocol.daodao.PreProposeExecute;
import org.caucus.protocol.factory.FactoryExecute;
import org.caucus.protocol.ica.ControllerExecute;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.membership.MembershipExecute;
import org.caucus.protocol.nft.StakingExecute;
import org.caucus.protocol.notary.Allowlist;
import org.caucus.protocol.proto.KnownMessages;
import org.caucus.protocol.proxy.WalletExecute;
import org.caucus.protocol.smart.KeyAccountExecute;
import org.caucus.protocol.tba.AccountExecute;
import org.caucus.protocol.tba.RegistryExecute;
import org.caucus.protocol.verifier.VerifierExecute;
import org.caucus.protocol.vote.VoteExecute;
import org.caucus.wallet.decode.Lookup;
import org.caucus.wallet.decode.PaperChain;
import org.caucus.wallet.decode.Samples;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Assessment;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.SafeText;

/** The review, which may refuse nothing. A document is a proposal's message in JSON, or a transaction's as an {@code Any}. */
final class ReviewTarget implements Target {

    private static final Expected NOT_JSON = new Expected(List.of(JsonException.class));

    private static final Map<ContractKind, Class<?>> CALLS = new TreeMap<>(Map.ofEntries(
            Map.entry(ContractKind.WALLET, WalletExecute.class),
            Map.entry(ContractKind.MEMBERSHIP, MembershipExecute.class),
            Map.entry(ContractKind.VOTE, VoteExecute.class),
            Map.entry(ContractKind.CONTROLLER, ControllerExecute.class),
            Map.entry(ContractKind.FACTORY, FactoryExecute.class),
            Map.entry(ContractKind.CW20, Cw20Execute.class),
            Map.entry(ContractKind.CW721, Cw721Execute.class),
            Map.entry(ContractKind.DAO_CORE, CoreExecute.class),
            Map.entry(ContractKind.DAO_PROPOSALS, ModuleExecute.class),
            Map.entry(ContractKind.DAO_PRE_PROPOSE, PreProposeExecute.class),
            Map.entry(ContractKind.STAKING, StakingExecute.class),
            Map.entry(ContractKind.TBA_REGISTRY, RegistryExecute.class),
            Map.entry(ContractKind.TBA_ACCOUNT, AccountExecute.class),
            Map.entry(ContractKind.KEY_ACCOUNT, KeyAccountExecute.class),
            Map.entry(ContractKind.ADAPTER, AdapterExecute.class),
            Map.entry(ContractKind.VERIFIER, VerifierExecute.class),
            Map.entry(ContractKind.NOTARY_ALLOWLIST, Allowlist.Execute.class)));

    private static final List<Lookup.Contract> CONTRACTS = CALLS.keySet().stream()
            .map(kind -> new PaperChain()
                    .briefing().contracts().stream()
                            .filter(contract -> contract.kind() == kind)
                            .findFirst()
                            .orElseGet(() -> new Lookup.Contract(
                                    PaperChain.address(kind.name()),
                                    kind,
                                    null,
                                    PaperChain.WALLET,
                                    null,
                                    PaperChain.VOTE)))
            .toList();

    @Override
    public List<ByteString> seeds() {
        Address validator = Address.of("wasmvaloper", PaperChain.CAT.bytes());
        Specimens specimens = new Specimens(PaperChain.WALLET, PaperChain.ANN, validator, "ustake");
        Stream<ByteString> calls = CONTRACTS.stream()
                .flatMap(contract -> specimens.json(CALLS.get(contract.kind())).stream()
                        .map(message -> Json.write(PaperChain.call(contract.address(), "%s", message.toStringUtf8()))));
        return Stream.of(
                        Samples.written().stream().map(sample -> Json.write(sample.message())),
                        Samples.ofWasmd().stream().map(Any::toByteString),
                        KnownMessages.types().stream()
                                .map(type -> Anys.pack(specimens.protobuf(type)).toByteString()),
                        Stage.build().scripted().stream().map(Anys::pack).map(Any::toByteString),
                        specimens.json(CosmosMsg.class).stream(),
                        calls)
                .flatMap(documents -> documents)
                .toList();
    }

    @Override
    public boolean check(ByteString document) {
        if (document.startsWith(Bytes.utf8("{"))) {
            return NOT_JSON.attempt(() -> Json.parse(document))
                    .map(ReviewTarget::checkBallotOn)
                    .orElse(false);
        }
        try {
            Any message = Any.parseFrom(document);
            checkShown(chain().review(message));
            return checkBallotOn(PaperChain.stargate(message));
        } catch (InvalidProtocolBufferException notAMessage) {
            return false;
        }
    }

    private static boolean checkBallotOn(JsonNode message) {
        PaperChain chain = chain();
        JsonNode ballot =
                PaperChain.call(PaperChain.VOTE, "{'vote':{'proposal_id':%s,'vote':'yes'}}", chain.store(message));
        return checkShown(chain.review(PaperChain.signed(PaperChain.BOB, ballot)));
    }

    /** Says whether all of it was put into words. */
    private static boolean checkShown(Assessment review) {
        assertThat(review.actions()).isNotEmpty();
        assertThat(review.risks()).noneMatch(risk -> SafeText.hidesSomething(risk.text()));
        assertThat(SafeText.hidesSomething(review.json())).isFalse();
        boolean flagged = review.risks().stream().anyMatch(risk -> risk.code() == Risk.Code.UNDECODED);
        assertThat(flagged || allDecoded(review.actions()))
                .as("what is not decoded is flagged")
                .isTrue();
        return !flagged;
    }

    private static boolean allDecoded(List<Action> actions) {
        return actions.stream().allMatch(action -> action.decoded() && allDecoded(action.details()));
    }

    private static PaperChain chain() {
        PaperChain chain = new PaperChain();
        CONTRACTS.forEach(chain::add);
        return chain;
    }
}
