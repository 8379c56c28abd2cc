package org.caucus.engine.builtin.vote;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.engine.contract.ContractError;
import org.caucus.engine.contract.Env;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw20.Cw20Execute;
import org.caucus.protocol.cw20.Cw20Query;
import org.caucus.protocol.json.JsonException;
import org.caucus.protocol.vote.Deposit;
import org.caucus.protocol.vote.StoredProposal;
import org.jspecify.annotations.Nullable;

/** Checking, taking and giving back the deposits of proposals. The Vote contract holds them, not the Wallet. */
final class Deposits {

    private Deposits() {}

    static void validate(Env env, @Nullable Deposit deposit) {
        if (deposit == null) {
            return;
        }
        if (deposit.amount().signum() == 0) {
            throw new ContractError("Invalid zero deposit. Set the deposit to None to have no deposit.");
        }
        if (deposit.denom() instanceof Deposit.Denom.Cw20 token && !isToken(env, token.address())) {
            throw new ContractError("Invalid cw20");
        }
    }

    static void requireNativePayment(Deposit deposit, Coins funds) {
        if (!(deposit.denom() instanceof Deposit.Denom.Native wanted)) {
            return;
        }
        if (funds.isEmpty()) {
            throw new ContractError("No funds sent");
        }
        if (funds.list().size() > 1) {
            throw new ContractError("Sent more than one denomination");
        }
        Coin paid = funds.list().get(0);
        if (!paid.denom().equals(wanted.denom())) {
            throw new ContractError("Must send reserve token '" + wanted.denom() + "'");
        }
        if (!paid.amount().equals(deposit.amount())) {
            throw new ContractError("Invalid native deposit amount");
        }
    }

    /** A native deposit has come with the call; a token is drawn from the proposer's allowance. */
    static List<CosmosMsg> collection(StoredProposal proposal, Address vote) {
        Deposit deposit = proposal.deposit();
        if (deposit != null && deposit.denom() instanceof Deposit.Denom.Cw20 token) {
            return List.of(call(token, new Cw20Execute.TransferFrom(proposal.proposer(), vote, deposit.amount())));
        }
        return List.of();
    }

    static List<CosmosMsg> refund(StoredProposal proposal) {
        Deposit deposit = proposal.deposit();
        if (deposit == null) {
            return List.of();
        }
        if (deposit.denom() instanceof Deposit.Denom.Native coin) {
            return List.of(CosmosMsg.send(proposal.proposer(), Coins.of(new Coin(coin.denom(), deposit.amount()))));
        }
        return List.of(call(
                (Deposit.Denom.Cw20) deposit.denom(), new Cw20Execute.Transfer(proposal.proposer(), deposit.amount())));
    }

    static List<CosmosMsg> refundAfterRejection(StoredProposal proposal) {
        return proposal.deposit() != null && proposal.deposit().refundFailedProposals() ? refund(proposal) : List.of();
    }

    private static CosmosMsg call(Deposit.Denom.Cw20 token, Cw20Execute message) {
        return CosmosMsg.execute(Address.parse(token.address()), message);
    }

    private static boolean isToken(Env env, String address) {
        try {
            return env.addressIn(address)
                    .map(token -> env.ask(token, new Cw20Query.TokenInfo()))
                    .isPresent();
        } catch (ContractError | JsonException notAToken) {
            return false;
        }
    }
}
