package org.caucus.wallet.network;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.ByteString;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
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
import org.caucus.cosmos.proto.auth.QueryAccountRequest;
import org.caucus.cosmos.proto.auth.QueryAccountResponse;
import org.caucus.cosmos.proto.bank.QueryAllBalancesRequest;
import org.caucus.cosmos.proto.bank.QueryAllBalancesResponse;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.base.PageResponse;
import org.caucus.cosmos.proto.wasm.CodeInfoResponse;
import org.caucus.cosmos.proto.wasm.ContractInfo;
import org.caucus.cosmos.proto.wasm.QueryCodesRequest;
import org.caucus.protocol.Endpoints;
import org.caucus.protocol.cw.ContractVersion;
import org.caucus.protocol.cw.Page;
import org.caucus.protocol.json.AnsweredBy;
import org.caucus.wallet.problem.Refusal;

/** Reads a chain in the wallet's own types. */
public final class Node {

    private final Source source;

    public Node(Source source) {
        this.source = source;
    }

    public Node(Chain chain) {
        this(Source.of(chain));
    }

    public BlockInfo latest() {
        return source.latest();
    }

    /** Nothing if the node does not have that block. */
    public Optional<Instant> timeOf(long height) {
        return height < 1 ? Optional.empty() : source.timeOf(height);
    }

    public <R> R ask(Question<R> question) {
        return askAll(List.of(question)).get(0);
    }

    /** Nothing if the chain refuses the question or answers it in another form. A chain that is away is still an error. */
    public <R> Optional<R> askIfServed(Question<R> question) {
        try {
            return Optional.of(ask(question));
        } catch (Refusal notServed) {
            return Optional.empty();
        }
    }

    /** The answers in the order of the questions. */
    public <R> List<R> askAll(List<Question<R>> questions) {
        List<QueryResult> results =
                source.answer(questions.stream().map(Question::query).toList());
        return IntStream.range(0, questions.size())
                .mapToObj(index -> questions.get(index).reading().apply(results.get(index)))
                .toList();
    }

    /**
     * The same, but an answer that can no longer change is asked for only once, where answers are remembered.
     *
     * @param era names all that such an answer rests on
     */
    public <R> List<R> recallOrAsk(List<Question<R>> questions, String era, Predicate<R> isSettled) {
        List<Optional<QueryResult>> recalled = questions.stream()
                .map(question -> source.settled(question.query(), era))
                .toList();
        Iterator<QueryResult> asked = source.answer(IntStream.range(0, questions.size())
                        .filter(index -> recalled.get(index).isEmpty())
                        .mapToObj(index -> questions.get(index).query())
                        .toList())
                .iterator();
        List<R> answers = new ArrayList<>();
        for (int index = 0; index < questions.size(); index++) {
            Question<R> question = questions.get(index);
            R answer = question.reading().apply(recalled.get(index).orElseGet(asked::next));
            if (recalled.get(index).isEmpty() && isSettled.test(answer)) {
                source.settle(question.query(), era);
            }
            answers.add(answer);
        }
        return answers;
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
                throw repeatedPage();
            }
        }
        return all;
    }

    /** Reads a module's list to its end. */
    public <R> List<R> pages(Function<PageRequest, Question<R>> page, Function<R, PageResponse> pagination) {
        List<R> pages = new ArrayList<>();
        Set<ByteString> asked = new HashSet<>();
        ByteString key = ByteString.EMPTY;
        do {
            if (!asked.add(key)) {
                throw repeatedPage();
            }
            R answer = ask(page.apply(PageRequest.newBuilder().setKey(key).build()));
            pages.add(answer);
            key = pagination.apply(answer).getNextKey();
        } while (!key.isEmpty());
        return pages;
    }

    public Coins balances(Address holder) {
        QueryAllBalancesRequest.Builder request =
                QueryAllBalancesRequest.newBuilder().setAddress(holder.toString());
        return Coins.sum(pages(
                        page -> Question.of(
                                Endpoints.ALL_BALANCES,
                                request.setPagination(page).build()),
                        QueryAllBalancesResponse::getPagination)
                .stream()
                .flatMap(page -> page.getBalancesList().stream())
                .map(Coin::fromProto)
                .toList());
    }

    /** Nothing for an address that has never held funds. */
    public Optional<AccountNumbers> account(Address address) {
        QueryAccountRequest request =
                QueryAccountRequest.newBuilder().setAddress(address.toString()).build();
        Question<QueryAccountResponse> account = Question.of(Endpoints.ACCOUNT, request);
        return ask(new Question<>(
                        account.query(),
                        result -> AccountNumbers.of(
                                account.reading().apply(result).getAccount(), address, result.height()))
                .unless(outcome -> outcome.is(ErrorCode.KEY_NOT_FOUND)));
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
        return ask(Question.contractInfo(contract));
    }

    public ByteString checksum(Uint64 codeId) {
        return code(codeId).getDataHash();
    }

    /** Asks for a page of one code, since the query for the code itself would send its whole binary too. */
    public CodeInfoResponse code(Uint64 codeId) {
        PageRequest.Builder page =
                PageRequest.newBuilder().setKey(Bytes.bigEndian(codeId.bits())).setLimit(1);
        return ask(Question.of(
                        Endpoints.CODES,
                        QueryCodesRequest.newBuilder().setPagination(page).build()))
                .getCodeInfosList()
                .stream()
                .filter(code -> code.getCodeId() == codeId.bits())
                .findFirst()
                .orElseThrow(() -> new Refusal("The chain has no code " + codeId + "."));
    }

    private static boolean isNoContract(Outcome outcome) {
        // Older versions of wasmd say no more than "not found".
        return outcome.log().contains(ErrorCode.NO_SUCH_CONTRACT.text())
                || outcome.log().contains("not found");
    }

    private static Refusal repeatedPage() {
        return new Refusal("The node repeats the same page of a list, so the list cannot be read.");
    }
}
