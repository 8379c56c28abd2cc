package org.caucus.engine.builtin.tba;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coins;
import org.caucus.engine.builtin.Table;
import org.caucus.engine.contract.Env;
import org.caucus.engine.contract.Response;
import org.caucus.engine.contract.SubMessage;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw721.Cw721Execute;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.nft.OnftMessages;
import org.caucus.protocol.tba.AccountAction;
import org.caucus.protocol.tba.TokenInfo;

/**
 * Carries out the actions of an owner who has been checked.
 *
 * @param funds came with the call, and go on with a call that an action makes
 */
record Errands(Env env, Coins funds) {
    static final Table<TokenInfo, Boolean> KNOWN = new Table<>("known_tokens", Tokens.KEY, Boolean.class);

    private static final long MINTED = 1;

    /** {@code any} is CosmWasm 2's name for {@code stargate}. */
    static boolean mayRun(CosmosMsg message) {
        return !(message instanceof CosmosMsg.Wasm
                || message instanceof CosmosMsg.Stargate
                || message instanceof CosmosMsg.Protobuf);
    }

    Response run(List<AccountAction> actions) {
        Response response = Response.EMPTY;
        for (AccountAction action : actions) {
            response = run(action, response.with("action", Json.variantOf(action)));
        }
        return response;
    }

    void note(Stream<TokenInfo> tokens) {
        tokens.forEach(token -> KNOWN.save(env, token, true));
    }

    void forget(Predicate<TokenInfo> which) {
        KNOWN.after(env, null).map(Table.Row::key).filter(which).forEach(token -> KNOWN.remove(env, token));
    }

    private Response run(AccountAction action, Response response) {
        Control control = Control.of(env);
        if (action instanceof AccountAction.Unfreeze) {
            control.unfreezing().save(env);
            return response;
        }
        if (control.frozen()) {
            throw TbaError.FROZEN.refusal();
        }
        if (action instanceof AccountAction.MintToken mint) {
            CosmosMsg call = new CosmosMsg.Wasm.Execute(mint.minter().toString(), mint.msg(), funds.list());
            return response.sending(SubMessage.onSuccess(MINTED, call));
        }
        if (action instanceof AccountAction.Freeze) {
            control.freezing().save(env);
        } else if (action instanceof AccountAction.ForgetTokens forget) {
            forget(token -> token.collection().equals(forget.collection())
                    && (forget.tokenIds().isEmpty() || forget.tokenIds().contains(token.id())));
        } else if (action instanceof AccountAction.UpdateKnownTokens update) {
            String after = Objects.requireNonNullElse(update.startAfter(), "");
            Stream<TokenInfo> rest = Tokens.ownIn(env, update.collection())
                    .filter(token -> token.id().compareTo(after) > 0);
            note(Tokens.page(rest, null, update.limit()).stream());
        } else {
            return response.sending(messages(action));
        }
        return response;
    }

    private List<CosmosMsg> messages(AccountAction action) {
        if (action instanceof AccountAction.TransferToken transfer) {
            return List.of(transfer(new TokenInfo(transfer.collection(), transfer.tokenId()), transfer.recipient()));
        }
        if (action instanceof AccountAction.SendToken send) {
            Address collection = env.addressIn(send.collection())
                    .orElseThrow(() ->
                            TbaError.NOT_SUPPORTED.because("only a cw721 collection can send; use transfer_token"));
            KNOWN.remove(env, new TokenInfo(send.collection(), send.tokenId()));
            return List.of(CosmosMsg.execute(
                    collection, new Cw721Execute.SendNft(send.contract(), send.tokenId(), send.msg()), funds));
        }
        if (action instanceof AccountAction.FeeGrant grant) {
            return List.of(grant.message(env.self()));
        }
        List<CosmosMsg> messages = ((AccountAction.Execute) action).msgs();
        if (!messages.stream().allMatch(Errands::mayRun)) {
            throw TbaError.NOT_SUPPORTED.because("the account runs no wasm or stargate messages");
        }
        return messages;
    }

    /** A denom id can be spelled like an address, so x/onft is asked before the collection is taken for a cw721. */
    private CosmosMsg transfer(TokenInfo token, Address recipient) {
        KNOWN.remove(env, token);
        return env.addressIn(token.collection())
                .filter(contract -> !Tokens.isHeldBy(env, token, env.self()))
                .map(contract -> CosmosMsg.execute(contract, new Cw721Execute.TransferNft(recipient, token.id())))
                .orElseGet(() -> OnftMessages.transfer(token.collection(), token.id(), env.self(), recipient));
    }
}
