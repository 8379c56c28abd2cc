package org.caucus.wallet.decode;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.tba.AccountAction;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Durations;
import org.caucus.wallet.words.Phrases;

/** Reads one action of a token-bound account, in a scope whose actor is that account. */
record BoundErrand(Scope scope) {
    /** The JSON is the action's, so that fields that Caucus does not know are shown in its messages too. */
    List<Action> read(AccountAction action, JsonNode json) {
        if (action instanceof AccountAction.Execute) {
            return new MessageActions(scope)
                    .readStored(json.at("/execute/msgs").valueStream().toList());
        }
        return List.of(movement(action).orElseGet(() -> Action.of(housekeeping(action))));
    }

    private Optional<Action> movement(AccountAction action) {
        if (action instanceof AccountAction.TransferToken transfer) {
            return Optional.of(new NftActions(scope)
                    .giving(
                            new TokenInfo(transfer.collection(), transfer.tokenId()),
                            transfer.recipient().toString()));
        }
        if (action instanceof AccountAction.SendToken send) {
            return Optional.of(new NftActions(scope)
                    .giving(
                            new TokenInfo(send.collection(), send.tokenId()),
                            send.contract().toString())
                    .with(
                            send.msg().isEmpty()
                                    ? List.of()
                                    : List.of(WasmActions.foreign(scope, "That contract is told", send.msg()))));
        }
        if (action instanceof AccountAction.MintToken mint) {
            // Nothing makes it a mint: it is the account's one way to call any contract.
            return Optional.of(Action.of(
                    "Call a contract as if to mint, with any funds that are sent along",
                    new MessageActions(scope)
                            .read(new CosmosMsg.Wasm.Execute(mint.minter().toString(), mint.msg(), List.of()))));
        }
        if (action instanceof AccountAction.FeeGrant grant) {
            String grantee = scope.address(grant.grantee());
            AccountAction.Allowance allowance =
                    Objects.requireNonNullElse(grant.allowance(), new AccountAction.Allowance(null, List.of()));
            return Optional.of(scope.hazard(
                            Risk.Code.AUTHZ_GRANT,
                            "Pay the fees of " + grantee + " for calls of contracts",
                            grantee + " can then spend the NFT's account on fees, even after the NFT is sold.")
                    .with(List.of(Action.of((allowance.spendLimit().isEmpty()
                                    ? "Without a limit"
                                    : "Up to " + scope.say().coins(allowance.spendLimit()))
                            + (allowance.expiration() == null
                                    ? ", with no end"
                                    : ", until "
                                            + Durations.moment(
                                                    allowance.expiration().toInstant()))))));
        }
        return Optional.empty();
    }

    private static String housekeeping(AccountAction action) {
        if (action instanceof AccountAction.ForgetTokens forget) {
            List<String> ids =
                    forget.tokenIds().stream().map(id -> "\"" + id + "\"").toList();
            return "Strike " + (ids.isEmpty() ? "all NFTs" : Phrases.list(ids)) + " of \"" + forget.collection()
                    + "\" from its list, which moves nothing";
        }
        if (action instanceof AccountAction.UpdateKnownTokens update) {
            return "Add to its list what it holds of \"" + update.collection() + "\", which moves nothing";
        }
        return action instanceof AccountAction.Freeze
                ? "Freeze itself, so that it spends nothing until it is unfrozen or taken over"
                : "Unfreeze itself, so that its owner can spend again";
    }
}
