package org.caucus.wallet.decode;

import com.google.protobuf.Any;
import com.google.protobuf.Message;
import com.google.protobuf.Timestamp;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.authz.GenericAuthorization;
import org.caucus.cosmos.proto.authz.Grant;
import org.caucus.cosmos.proto.authz.MsgExec;
import org.caucus.cosmos.proto.authz.MsgGrant;
import org.caucus.cosmos.proto.authz.MsgRevoke;
import org.caucus.cosmos.proto.bank.SendAuthorization;
import org.caucus.cosmos.proto.feegrant.AllowedMsgAllowance;
import org.caucus.cosmos.proto.feegrant.BasicAllowance;
import org.caucus.cosmos.proto.feegrant.MsgGrantAllowance;
import org.caucus.cosmos.proto.feegrant.MsgRevokeAllowance;
import org.caucus.cosmos.proto.feegrant.PeriodicAllowance;
import org.caucus.cosmos.proto.staking.StakeAuthorization;
import org.caucus.protocol.cw.Span;
import org.caucus.protocol.proto.MessageTypes;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;

/** Reads authz and feegrant, by which an account lets another act or pay in its name. */
record GrantActions(Scope scope) {

    private static final long LAST_SECOND =
            Instant.parse("9999-12-31T23:59:59Z").getEpochSecond();

    Optional<Action> read(Message message) {
        if (message instanceof MsgExec exec) {
            return Optional.of(Action.of(
                    "Use a permission that was given earlier",
                    new ProtobufActions(scope.as(scope.actor())).read(exec.getMsgsList())));
        }
        if (message instanceof MsgGrant grant) {
            String grantee = scope.address(grant.getGrantee());
            Grant terms = grant.getGrant();
            return Optional.of(scope.hazard(
                            Risk.Code.AUTHZ_GRANT,
                            "Give " + grantee + " a permission" + until(terms.hasExpiration(), terms.getExpiration()),
                            grantee + " can then act in the account's name without a vote.")
                    .with(terms(terms.getAuthorization())));
        }
        if (message instanceof MsgGrantAllowance grant) {
            String grantee = scope.address(grant.getGrantee());
            return Optional.of(scope.hazard(
                            Risk.Code.AUTHZ_GRANT,
                            "Pay the fees of " + grantee,
                            grantee + " can then spend the account's funds on fees without a vote.")
                    .with(terms(grant.getAllowance())));
        }
        if (message instanceof MsgRevoke revoke) {
            return Optional.of(Action.of("Take back from " + scope.address(revoke.getGrantee()) + " the permission for "
                    + revoke.getMsgTypeUrl()));
        }
        if (message instanceof MsgRevokeAllowance revoke) {
            return Optional.of(Action.of("Stop paying the fees of " + scope.address(revoke.getGrantee())));
        }
        return Optional.empty();
    }

    private List<Action> terms(Any packed) {
        return MessageTypes.open(packed)
                .filter(terms -> MessageTypes.isWhole(terms) && !scope.isTooDeep())
                .map(terms -> {
                    MessageTypes.textsOf(terms).forEach(scope::proofread);
                    return terms instanceof AllowedMsgAllowance limited
                            ? limited(limited)
                            : lines(terms).map(Action::of).toList();
                })
                .filter(lines -> !lines.isEmpty())
                .orElseGet(() -> List.of(ProtobufActions.unread(scope, "Its terms, a " + packed.getTypeUrl(), packed)));
    }

    private List<Action> limited(AllowedMsgAllowance allowance) {
        return Stream.concat(
                        Stream.of(Action.of("Only for " + Phrases.list(allowance.getAllowedMessagesList()))),
                        new GrantActions(scope.as(scope.actor())).terms(allowance.getAllowance()).stream())
                .toList();
    }

    private Stream<String> lines(Message terms) {
        if (terms instanceof GenericAuthorization generic) {
            return Stream.of("It may send any " + generic.getMsg() + ", without limit");
        }
        if (terms instanceof SendAuthorization send) {
            List<String> recipients =
                    send.getAllowListList().stream().map(scope::address).toList();
            return Stream.of("It may send up to " + coins(send.getSpendLimitList()) + " to "
                    + (recipients.isEmpty() ? "anyone" : Phrases.list(recipients)));
        }
        if (terms instanceof StakeAuthorization stake) {
            return staking(stake);
        }
        if (terms instanceof BasicAllowance basic) {
            return Stream.of((basic.getSpendLimitCount() == 0
                            ? "Without a limit in all"
                            : "Up to " + coins(basic.getSpendLimitList()) + " in all")
                    + until(basic.hasExpiration(), basic.getExpiration()));
        }
        if (terms instanceof PeriodicAllowance periodic) {
            return Stream.concat(
                    Stream.of("Up to %s every %s, and %s at first"
                            .formatted(
                                    coins(periodic.getPeriodSpendLimitList()),
                                    Durations.describe(new Span.Time(
                                            Uint64.of(periodic.getPeriod().getSeconds()))),
                                    coins(periodic.getPeriodCanSpendList()))),
                    lines(periodic.getBasic()));
        }
        return Stream.empty();
    }

    private Stream<String> staking(StakeAuthorization stake) {
        String verb = switch (stake.getAuthorizationType()) {
            case AUTHORIZATION_TYPE_DELEGATE -> "stake";
            case AUTHORIZATION_TYPE_UNDELEGATE -> "unstake";
            case AUTHORIZATION_TYPE_REDELEGATE -> "move between validators";
            case AUTHORIZATION_TYPE_CANCEL_UNBONDING_DELEGATION -> "stake again";
            default -> throw new BadValueException("The kind of permission is unknown.");
        };
        return Stream.of(
                        Stream.of("It may " + verb
                                + (stake.hasMaxTokens()
                                        ? " up to " + coins(List.of(stake.getMaxTokens()))
                                        : " any amount")),
                        stake.getAllowList().getAddressList().stream()
                                .map(allowed -> "With " + scope.say().validator(allowed)),
                        stake.getDenyList().getAddressList().stream()
                                .map(denied -> "Not with " + scope.say().validator(denied)))
                .flatMap(lines -> lines);
    }

    private String coins(List<org.caucus.cosmos.proto.base.Coin> coins) {
        return scope.say().coins(ProtobufActions.coins(coins));
    }

    private static String until(boolean ends, Timestamp end) {
        if (ends && (end.getSeconds() < 0 || end.getSeconds() > LAST_SECOND)) {
            throw new BadValueException("The time is out of range.");
        }
        return ends ? ", until " + Durations.moment(Instant.ofEpochSecond(end.getSeconds())) : ", with no end";
    }
}
