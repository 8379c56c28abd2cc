package org.caucus.wallet.decode;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.protocol.cw20.Cw20Execute;
import org.caucus.protocol.cw721.Cw721Execute;
import org.caucus.protocol.tba.TokenInfo;
import org.caucus.wallet.review.Action;
import org.caucus.wallet.review.Risk;

/** Reads a call of a cw20 token or a cw721 collection. */
record TokenCall(Scope scope, Address contract) {

    Action cw20(Cw20Execute message) {
        scope.say().cw20(contract).ifPresent(token -> scope.proofread(token.symbol()));
        if (message instanceof Cw20Execute.Transfer transfer) {
            return Action.of("Send " + spent(transfer.amount()) + " to " + scope.recipient(transfer.recipient()));
        }
        if (message instanceof Cw20Execute.Send send) {
            return Action.of(
                    "Send " + spent(send.amount()) + " to the contract " + scope.recipient(send.contract()),
                    telling(send.msg()));
        }
        if (message instanceof Cw20Execute.Burn burn) {
            return Action.of("Destroy " + spent(burn.amount()) + " for good");
        }
        if (message instanceof Cw20Execute.Mint mint) {
            return Action.of("Create " + tokens(mint.amount()) + " for " + scope.recipient(mint.recipient()));
        }
        if (message instanceof Cw20Execute.UpdateMinter update) {
            String who = update.newMinter() == null ? "Nobody" : scope.address(update.newMinter());
            return scope.hazard(
                            Risk.Code.ADMIN_CHANGE,
                            "Change who may create the cw20 token " + contract,
                            who + " can create the cw20 token " + contract + " from then on.")
                    .with(List.of(Action.of("Its minter: " + who)));
        }
        return onAllowance(message);
    }

    Action cw721(Cw721Execute message) {
        if (message instanceof Cw721Execute.TransferNft transfer) {
            return Action.of(
                    "Give " + nft(transfer.tokenId()) + " to " + scope.recipient(transfer.recipient()),
                    cargo(transfer.tokenId()).goingTo(transfer.recipient().toString()));
        }
        if (message instanceof Cw721Execute.SendNft send) {
            return Action.of(
                            "Give " + nft(send.tokenId()) + " to the contract " + scope.recipient(send.contract()),
                            telling(send.msg()))
                    .with(cargo(send.tokenId()).goingTo(send.contract().toString()));
        }
        if (message instanceof Cw721Execute.Approve approve) {
            return permit(approve.spender(), nft(approve.tokenId()) + ContractCall.until(approve.expires()));
        }
        if (message instanceof Cw721Execute.ApproveAll approve) {
            return permit(
                    approve.operator(),
                    "every NFT of the collection " + contract + ContractCall.until(approve.expires()));
        }
        if (message instanceof Cw721Execute.Revoke revoke) {
            return Action.of("No longer let " + scope.address(revoke.spender()) + " take " + nft(revoke.tokenId()));
        }
        if (message instanceof Cw721Execute.RevokeAll revoke) {
            return Action.of(
                    "No longer let " + scope.address(revoke.operator()) + " take NFTs of the collection " + contract);
        }
        String burned = ((Cw721Execute.Burn) message).tokenId();
        return Action.of("Destroy " + nft(burned) + " for good", cargo(burned).burning());
    }

    private Action onAllowance(Cw20Execute message) {
        if (message instanceof Cw20Execute.IncreaseAllowance more) {
            scope.note(new Deed.Allowance(more.spender(), coin(more.amount())));
            return Action.of(
                    "Let " + scope.recipient(more.spender()) + " take " + spent(more.amount()),
                    Action.of("That is on top of what it may take already" + ContractCall.until(more.expires())));
        }
        if (message instanceof Cw20Execute.DecreaseAllowance less) {
            // A new expiry holds for all that is left, and so can bring a lapsed allowance back.
            if (less.expires() != null) {
                scope.raise(Risk.severe(
                        Risk.Code.AUTHZ_GRANT,
                        "It sets anew how long " + scope.say().address(less.spender())
                                + " may take tokens without a vote."));
            }
            return Action.of("Lower what " + scope.address(less.spender()) + " may take by " + tokens(less.amount())
                    + ContractCall.until(less.expires()));
        }
        if (message instanceof Cw20Execute.TransferFrom transfer) {
            return Action.of("Send " + taken(transfer.owner(), transfer.amount()) + " to "
                    + scope.recipient(transfer.recipient()));
        }
        if (message instanceof Cw20Execute.SendFrom send) {
            return Action.of(
                    "Send " + taken(send.owner(), send.amount()) + " to the contract "
                            + scope.recipient(send.contract()),
                    telling(send.msg()));
        }
        Cw20Execute.BurnFrom burn = (Cw20Execute.BurnFrom) message;
        return Action.of("Destroy " + taken(burn.owner(), burn.amount()) + " for good");
    }

    private Action permit(Address taker, String what) {
        String who = scope.recipient(taker);
        return scope.hazard(
                Risk.Code.AUTHZ_GRANT, "Let " + who + " take " + what, who + " needs no vote to take " + what + ".");
    }

    private List<Action> telling(ByteString message) {
        return message.isEmpty() ? List.of() : List.of(WasmActions.foreign(scope, "That contract is told", message));
    }

    private String spent(BigInteger amount) {
        scope.spend(coin(amount));
        return tokens(amount);
    }

    private String taken(Address owner, BigInteger amount) {
        scope.note(new Deed.Spend(owner, coin(amount)));
        return tokens(amount) + ", out of the holdings of " + scope.address(owner) + ",";
    }

    private Coin coin(BigInteger amount) {
        return new Coin(Vocabulary.denomOf(contract), amount);
    }

    private String tokens(BigInteger amount) {
        return scope.say().tokens(contract.toString(), amount);
    }

    private BoundCargo cargo(String tokenId) {
        return new BoundCargo(scope, new TokenInfo(contract.toString(), tokenId));
    }

    private String nft(String tokenId) {
        return "the NFT \"" + tokenId + "\" of the collection " + contract;
    }
}
