package org.caucus.wallet.profile;

import static java.util.stream.Collectors.joining;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Token;
import org.caucus.cosmos.proto.bank.Metadata;
import org.caucus.cosmos.proto.bank.QueryDenomMetadataRequest;
import org.caucus.cosmos.proto.bank.QueryDenomsMetadataRequest;
import org.caucus.cosmos.proto.base.PageRequest;
import org.caucus.cosmos.proto.base.PageResponse;
import org.caucus.cosmos.proto.ibc.Denom;
import org.caucus.cosmos.proto.ibc.QueryDenomTracesRequest;
import org.caucus.cosmos.proto.ibc.QueryDenomsRequest;
import org.caucus.protocol.Endpoints;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;

/** Reads the names and decimals of a chain's tokens from the chain, without letting one pass for another. */
final class TokenNames {

    private static final int MAX_DECIMALS = 30;
    private static final int PAGE_SIZE = 500;
    private static final int MAX_PAGES = 4;

    private record Found(List<Token> tokens, PageResponse pagination) {}

    private final Node node;

    TokenNames(Node node) {
        this.node = node;
    }

    /** The token, unless its description is unfit to show or to count with. */
    static Optional<Token> checked(String denom, String symbol, int decimals) {
        boolean fit = Coin.isDenom(denom)
                && symbol.matches("[A-Za-z][A-Za-z0-9./_-]{0,31}")
                && decimals >= 0
                && decimals <= MAX_DECIMALS;
        return fit ? Optional.of(new Token(denom, symbol, decimals)) : Optional.empty();
    }

    /** The fee token first, each denomination once, and no symbol twice: a later claimant is shown by its denomination. */
    static List<Token> merge(String feeDenom, List<Token> byPrecedence) {
        Map<String, Token> byDenom = new LinkedHashMap<>();
        byDenom.put(
                feeDenom,
                byPrecedence.stream()
                        .filter(token -> token.denom().equals(feeDenom))
                        .findFirst()
                        .orElseGet(() -> Token.unnamed(feeDenom)));
        byPrecedence.forEach(token -> byDenom.putIfAbsent(token.denom(), token));
        Map<String, Integer> denoms = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        byDenom.keySet().forEach(denom -> denoms.merge(denom, 1, Integer::sum));
        Set<String> symbols = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        List<Token> kept = new ArrayList<>();
        for (Token token : byDenom.values()) {
            // An amount may be typed with a symbol or a denomination, so neither may be spelled like another token's.
            int own = token.symbol().equalsIgnoreCase(token.denom()) ? 1 : 0;
            boolean posing = denoms.getOrDefault(token.symbol(), 0) > own || symbols.contains(token.denom());
            if ((kept.isEmpty() || !posing) && symbols.add(token.symbol())) {
                kept.add(token);
            }
        }
        return kept;
    }

    /** A chain with more tokens than are read here shows the rest in base units. */
    List<Token> read(String feeDenom) {
        List<Token> tokens = new ArrayList<>();
        node.askIfServed(Question.of(
                        Endpoints.DENOM_METADATA,
                        QueryDenomMetadataRequest.newBuilder()
                                .setDenom(feeDenom)
                                .build()))
                .ifPresent(answer -> tokens.addAll(ownTokens(List.of(answer.getMetadata()))));
        tokens.addAll(paged(page -> Question.of(
                        Endpoints.DENOMS_METADATA,
                        QueryDenomsMetadataRequest.newBuilder()
                                .setPagination(page)
                                .build())
                .map(answer -> new Found(ownTokens(answer.getMetadatasList()), answer.getPagination()))));
        tokens.addAll(paged(page -> Question.of(
                        Endpoints.IBC_DENOMS,
                        QueryDenomsRequest.newBuilder().setPagination(page).build())
                .map(answer -> new Found(
                        answer.getDenomsList().stream()
                                .flatMap(TokenNames::voucher)
                                .toList(),
                        answer.getPagination()))));
        tokens.addAll(paged(page -> Question.of(
                        Endpoints.IBC_DENOM_TRACES,
                        QueryDenomTracesRequest.newBuilder().setPagination(page).build())
                .map(answer -> new Found(
                        answer.getDenomTracesList().stream()
                                .flatMap(trace -> voucher(trace.getPath(), trace.getBaseDenom()))
                                .toList(),
                        answer.getPagination()))));
        return tokens;
    }

    private List<Token> paged(Function<PageRequest, Question<Found>> question) {
        List<Token> tokens = new ArrayList<>();
        ByteString key = ByteString.EMPTY;
        for (int page = 0; page < MAX_PAGES && (page == 0 || !key.isEmpty()); page++) {
            Optional<Found> found = node.askIfServed(question.apply(
                    PageRequest.newBuilder().setKey(key).setLimit(PAGE_SIZE).build()));
            found.ifPresent(some -> tokens.addAll(some.tokens()));
            key = found.map(some -> some.pagination().getNextKey()).orElse(ByteString.EMPTY);
        }
        return tokens;
    }

    /** Anyone can make a denomination with a slash in it, and call it what they like. */
    private static List<Token> ownTokens(List<Metadata> described) {
        return described.stream()
                .filter(metadata -> !metadata.getBase().contains("/"))
                .flatMap(metadata -> described(metadata).stream())
                .toList();
    }

    private static Optional<Token> described(Metadata metadata) {
        String symbol =
                metadata.getSymbol().isEmpty() ? metadata.getDisplay().toUpperCase(Locale.ROOT) : metadata.getSymbol();
        return metadata.getDenomUnitsList().stream()
                .filter(unit -> unit.getDenom().equals(metadata.getDisplay()))
                .findFirst()
                .flatMap(unit -> checked(metadata.getBase(), symbol, unit.getExponent()));
    }

    private static Stream<Token> voucher(Denom denom) {
        return voucher(
                denom.getTraceList().stream()
                        .map(hop -> hop.getPortId() + "/" + hop.getChannelId())
                        .collect(joining("/")),
                denom.getBase());
    }

    /** A trace gives no decimals, so the token stays in base units. Its route is in its name, as only that tells true from false. */
    private static Stream<Token> voucher(String path, String base) {
        if (!path.matches("[A-Za-z0-9./_-]{1,200}") || !Coin.isDenom(base)) {
            return Stream.empty();
        }
        String denom = "ibc/" + Bytes.upperHex(Bytes.sha256(Bytes.utf8(path + "/" + base)));
        return Stream.of(new Token(denom, base + " via " + path.replace("transfer/", ""), 0));
    }
}
