package org.caucus.wallet.network;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.Any;
import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.caucus.chain.Chain;
import org.caucus.chain.ErrorCode;
import org.caucus.chain.Outcome;
import org.caucus.chain.QueryResult;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BlockInfo;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.auth.BaseAccount;
import org.caucus.cosmos.proto.auth.QueryAccountRequest;
import org.caucus.cosmos.proto.bank.QueryAllBalancesRequest;
import org.caucus.cosmos.proto.bank.QueryAllBalancesResponse;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.wasm.ContractInfo;
import org.caucus.cosmos.proto.wasm.QueryCodeRequest;
import org.caucus.cosmos.proto.wasm.QueryContractInfoRequest;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.cw.ContractVersion;
import org.caucus.protocol.cw.Page;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.wallet.problem.Refusal;

/** Reads a chain in the wallet's own types. */
public final class Node {

    private final Chain chain;

    public Node(Chain chain) {
        this.chain = chain;
    }

    public BlockInfo latest() {
        return chain.status().latest();
    }

    public <R> R ask(Question<R> question) {
        return question.reading().apply(chain.query(question.query()));
    }

    /** The answers in the order of the questions. */
    public <R> List<R> askAll(List<Question<R>> questions) {
        List<QueryResult> results =
                chain.queryAll(questions.stream().map(Question::query).toList());
        return IntStream.range(0, questions.size())
                .mapToObj(index -> questions.get(index).reading().apply(results.get(index)))
                .toList();
    }

    public <R> R smart(Address contract, AnsweredBy<R> query) {
        return ask(Question.smart(contract, query));
    }

    /**
     * Reads a contract's list to its end.
     *
     * @param page asks for what follows the given item, or for the start
     */
    public static <T> List<T> allPages(Function<Optional<T>, List<T>> page) {
        List<T> all = new ArrayList<>();
        List<T> next = page.apply(Optional.empty());
        while (!next.isEmpty()) {
            all.addAll(next);
            T last = next.get(next.size() - 1);
            next = next.size() < Page.MAX_SIZE ? List.of() : page.apply(Optional.of(last));
            if (next.contains(last)) {
                throw new Refusal("The node repeats the same page of a list, so the list cannot be read.");
            }
        }
        return all;
    }

    public Coins balances(Address holder) {
        List<Coin> coins = new ArrayList<>();
        ByteString key = ByteString.EMPTY;
        do {
            QueryAllBalancesResponse page = ask(Question.of(
                    Endpoints.ALL_BALANCES,
                    QueryAllBalancesRequest.newBuilder()
                            .setAddress(holder.toString())
                            .setPagination(PageRequest.newBuilder().setKey(key))
                            .build()));
            page.getBalancesList().forEach(coin -> coins.add(Coin.fromProto(coin)));
            key = page.getPagination().getNextKey();
        } while (!key.isEmpty());
        return Coins.sum(coins);
    }

    /** Nothing for an address that has never held funds. */
    public Optional<BaseAccount> account(Address address) {
        QueryAccountRequest request =
                QueryAccountRequest.newBuilder().setAddress(address.toString()).build();
        return ask(Question.of(Endpoints.ACCOUNT, request).unless(outcome -> outcome.is(ErrorCode.KEY_NOT_FOUND)))
                .map(response -> baseAccount(response.getAccount()));
    }

    /** What a contract calls itself in its cw2 record; nothing if there is no contract or no record. */
    public Optional<ContractVersion> version(Address contract) {
        return ask(Question.raw(contract, Bytes.utf8(ContractVersion.KEY), JsonNode.class)
                        .unless(Node::isNoContract))
                .flatMap(stored -> stored)
                .filter(stored -> stored.path("contract").isTextual())
                .map(stored -> new ContractVersion(
                        stored.path("contract").asText(), stored.path("version").asText()));
    }

    public ContractInfo contractInfo(Address contract) {
        QueryContractInfoRequest request = QueryContractInfoRequest.newBuilder()
                .setAddress(contract.toString())
                .build();
        return ask(Question.of(Endpoints.CONTRACT_INFO, request)).getContractInfo();
    }

    public ByteString checksum(Uint64 codeId) {
        QueryCodeRequest request =
                QueryCodeRequest.newBuilder().setCodeId(codeId.bits()).build();
        return ask(Question.of(Endpoints.CODE, request)).getCodeInfo().getDataHash();
    }

    private static boolean isNoContract(Outcome outcome) {
        return outcome.log().contains(ErrorCode.NO_SUCH_CONTRACT.text());
    }

    private static BaseAccount baseAccount(Any account) {
        try {
            return BaseAccount.parseFrom(account.getValue());
        } catch (InvalidProtocolBufferException e) {
            throw new Refusal("Caucus cannot read accounts of the type " + account.getTypeUrl() + ".");
        }
    }
}
