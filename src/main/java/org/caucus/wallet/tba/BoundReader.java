package org.caucus.wallet.tba;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.onft.QueryONFTRequest;
import org.caucus.cosmos.proto.onft.QueryOwnerONFTsRequest;
import org.caucus.cosmos.proto.onft.QueryOwnerONFTsResponse;
import org.caucus.protocol.OnftEndpoints;
import org.caucus.protocol.cw721.Cw721Query;
import org.caucus.protocol.tba.AccountQuery;
import org.caucus.protocol.tba.OldAccountQuery;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.account.StakingContract;
import org.caucus.wallet.network.ChainRefusal;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Onfts;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.stake.Stake;
import org.caucus.wallet.stake.Stakes;
import org.caucus.wallet.stake.Unbonding;

/** Reads token-bound accounts, of either generation and for NFTs of x/onft or of cw721. */
public record BoundReader(Node node) {
    /** Anyone can tell an account of NFTs, and each takes a query to check. */
    private static final Uint64 MOST_KNOWN = Uint64.of(100);

    public Binding binding(Address registry, TokenInfo token) {
        TbaRegistry.Entry entry = new TbaRegistry(node, registry).lookUp(token);
        Optional<BoundAccount> account = entry.account().map(address -> read(registry, token, address));
        Optional<Address> holder = account.isPresent() ? account.get().holder() : holderOf(token);
        if (holder.isEmpty() && account.isEmpty()) {
            throw new Refusal("Caucus cannot find " + Binding.nameOf(token) + ".");
        }
        return new Binding(registry, entry.version(), token, holder, account);
    }

    /** It takes a single query where the NFT has none. */
    public Optional<BoundAccount> accountOf(Address registry, TokenInfo token) {
        return new TbaRegistry(node, registry).lookUp(token).account().map(address -> read(registry, token, address));
    }

    /** Any contract can name an NFT and a registry, so that registry must name it too. */
    public Optional<BoundAccount> accountAt(Address address) {
        Optional<TokenInfo> token = node.askIfServed(Question.smart(address, new AccountQuery.Token()))
                .or(() -> node.askIfServed(Question.smart(address, new OldAccountQuery.Token()))
                        .map(OldAccountQuery.OldToken::info));
        return token.flatMap(named -> node.askIfServed(Question.smart(address, new AccountQuery.Registry()))
                        .flatMap(registry -> accountOf(registry, named)))
                .filter(listed -> listed.address().equals(address));
    }

    BoundAssets assets(Address account) {
        return new BoundAssets(
                node.balances(account),
                staked(account),
                Stream.concat(inModule(account), known(account).filter(token -> isCw721Of(account, token)))
                        .distinct()
                        .toList());
    }

    private BoundAccount read(Address registry, TokenInfo token, Address address) {
        Optional<Address> holder = holderOf(token);
        Optional<Address> owner = Optional.ofNullable(
                node.smart(address, new AccountQuery.Ownership()).owner());
        boolean staked = !holder.equals(owner)
                && holder.filter(other -> StakingContract.isAt(node, other)).isPresent();
        return new BoundAccount(
                address,
                registry,
                token,
                holder,
                staked,
                owner,
                node.smart(address, new AccountQuery.Status()).frozen(),
                assets(address));
    }

    /** Anyone can spell a denom id like a cw721's address, so a contract that answers is believed first. */
    private Optional<Address> holderOf(TokenInfo token) {
        QueryONFTRequest request = QueryONFTRequest.newBuilder()
                .setDenomId(token.collection())
                .setId(token.id())
                .build();
        return cw721Holder(token)
                .or(() -> node.askIfServed(Question.of(OnftEndpoints.ONFT, request))
                        .flatMap(found -> addressIn(found.getOnft().getOwner())));
    }

    private Optional<Address> cw721Holder(TokenInfo token) {
        return addressIn(token.collection())
                .flatMap(contract -> node.askIfServed(Question.smart(contract, new Cw721Query.OwnerOf(token.id()))))
                .map(Cw721Query.Holder::owner);
    }

    private boolean isCw721Of(Address account, TokenInfo token) {
        return cw721Holder(token).equals(Optional.of(account));
    }

    /** x/onft does not tell an account of what it is given, so the module itself is asked. */
    private Stream<TokenInfo> inModule(Address account) {
        if (Onfts.creationFee(node).isEmpty()) {
            return Stream.empty();
        }
        QueryOwnerONFTsRequest.Builder request =
                QueryOwnerONFTsRequest.newBuilder().setOwner(account.toString());
        return node
                .pages(
                        page -> Question.of(
                                OnftEndpoints.OWNER_ONFTS,
                                request.setPagination(page).build()),
                        QueryOwnerONFTsResponse::getPagination)
                .stream()
                .flatMap(page -> page.getOwner().getIdCollectionsList().stream())
                .flatMap(held -> held.getOnftIdsList().stream().map(id -> new TokenInfo(held.getDenomId(), id)));
    }

    private Stream<TokenInfo> known(Address account) {
        return node.askIfServed(Question.smart(account, new AccountQuery.KnownTokens(Uint64.ZERO, MOST_KNOWN)))
                .map(List::stream)
                .orElseGet(() -> node.smart(account, new OldAccountQuery.KnownTokens(Uint64.ZERO, MOST_KNOWN)).stream()
                        .map(OldAccountQuery.OldToken::info))
                .limit(MOST_KNOWN.bits());
    }

    private Coins staked(Address account) {
        Stakes stakes = new Stakes(node);
        try {
            return Coins.sum(Stream.concat(
                            stakes.of(account).stream().map(Stake::staked),
                            stakes.unbonding(account).stream().map(Unbonding::amount))
                    .toList());
        } catch (ChainRefusal noStakingModule) {
            return Coins.NONE;
        }
    }

    private static Optional<Address> addressIn(String text) {
        try {
            return Optional.of(Address.parse(text));
        } catch (BadValueException notAnAddress) {
            return Optional.empty();
        }
    }
}
