package org.caucus.wallet.network;

import java.util.List;
import java.util.Optional;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.abstractaccount.Params;
import org.caucus.cosmos.proto.abstractaccount.QueryActorAddressRequest;
import org.caucus.cosmos.proto.abstractaccount.QueryActorAddressResponse;
import org.caucus.cosmos.proto.abstractaccount.QueryAuthenticatorAddressRequest;
import org.caucus.cosmos.proto.abstractaccount.QueryAuthenticatorAddressResponse;
import org.caucus.cosmos.proto.abstractaccount.QueryGetAuthorityRequest;
import org.caucus.cosmos.proto.abstractaccount.QueryParamsRequest;
import org.caucus.cosmos.proto.abstractaccount.QuerySupportedProxiesRequest;
import org.caucus.protocol.abstractaccount.AbstractEndpoints;
import org.caucus.protocol.abstractaccount.BuiltinProxy;
import org.caucus.protocol.abstractaccount.Decree;
import org.caucus.protocol.abstractaccount.KeyProxyQuery;
import org.caucus.protocol.abstractaccount.Proxy;
import org.caucus.protocol.abstractaccount.ThresholdProxyQuery;
import org.caucus.wallet.problem.Refusal;

/**
 * The chain's abstractaccount module, as it is now.
 *
 * @param gasLimits absent where the chain numbers the params otherwise
 * @param proxies the code ids that may become accounts, ascending
 */
public record AbstractModule(Address authority, Optional<Decree.GasLimits> gasLimits, List<Uint64> proxies) {

    /** Nothing where the chain lacks the module. */
    public static Optional<AbstractModule> on(Node node) {
        return node.askIfServed(Question.of(AbstractEndpoints.AUTHORITY, QueryGetAuthorityRequest.getDefaultInstance()))
                .map(answer ->
                        new AbstractModule(Address.parse(answer.getAuthority()), gasLimits(node), proxies(node)));
    }

    public static AbstractModule require(Node node, Network network) {
        return on(node).orElseThrow(() -> new Refusal(lackingOn(network)));
    }

    public static String lackingOn(Network network) {
        return network.name() + " has no abstractaccount module.";
    }

    /** Nothing for a role that nobody has. */
    public static Optional<Address> holder(Node node, Decree.Directory directory, String role) {
        Question<String> question = switch (directory) {
            case ACTOR ->
                Question.of(
                                AbstractEndpoints.ACTOR,
                                QueryActorAddressRequest.newBuilder()
                                        .setActor(role)
                                        .build())
                        .map(QueryActorAddressResponse::getAddress);
            case AUTHENTICATOR ->
                Question.of(
                                AbstractEndpoints.AUTHENTICATOR,
                                QueryAuthenticatorAddressRequest.newBuilder()
                                        .setAuthenticator(role)
                                        .build())
                        .map(QueryAuthenticatorAddressResponse::getAddress);
        };
        return node.ask(question.unless(outcome -> outcome.is(ErrorCode.KEY_NOT_FOUND)))
                .map(Address::parse);
    }

    /** Nothing unless the address is an abstract account's. Uploaded proxies go by any name, so they are known by what they answer. */
    public static Optional<Proxy> proxyAt(Node node, Address address) {
        return node.account(address).filter(AccountNumbers::isAbstract).map(account -> keysOf(node, address));
    }

    /** Whether only a governance proposal can change the module. */
    public boolean isGoverned() {
        return authority.equals(DerivedAddresses.module(authority.prefix(), "gov"));
    }

    public Decree.GasLimits requireGasLimits() {
        return gasLimits.orElseThrow(
                () -> new Refusal("This chain's module has other params than those that Caucus knows."));
    }

    /** A message replaces both limits, so the one that is not given keeps today's value. The prefix is the chain's. */
    public Optional<Decree> gasLimitsWith(Optional<Uint64> before, Optional<Uint64> after) {
        if (before.isEmpty() && after.isEmpty()) {
            return Optional.empty();
        }
        Decree.GasLimits today = requireGasLimits();
        return Optional.of(
                new Decree.GasLimits(before.orElse(today.before()), after.orElse(today.after()), authority.prefix()));
    }

    private static Proxy keysOf(Node node, Address account) {
        try {
            return node.askIfServed(Question.smart(account, new ThresholdProxyQuery.Pubkeys()))
                    .map(BuiltinProxy.ThresholdTerms::proxy)
                    .or(() -> node.askIfServed(Question.smart(account, new KeyProxyQuery.Pubkey()))
                            .map(Proxy.Key::new))
                    .orElseGet(Proxy.Other::new);
        } catch (BadValueException keysOfAnotherKind) {
            return new Proxy.Other();
        }
    }

    private static Optional<Decree.GasLimits> gasLimits(Node node) {
        Params params = node.ask(Question.of(AbstractEndpoints.PARAMS, QueryParamsRequest.getDefaultInstance()))
                .getParams();
        return Optional.of(params)
                .filter(read -> read.getMaxGasBefore() != 0 && read.getMaxGasAfter() != 0)
                .map(Decree.GasLimits::of);
    }

    private static List<Uint64> proxies(Node node) {
        return node
                .ask(Question.of(
                        AbstractEndpoints.SUPPORTED_PROXIES, QuerySupportedProxiesRequest.getDefaultInstance()))
                .getProxiesList()
                .stream()
                .map(Uint64::new)
                .sorted()
                .toList();
    }
}
