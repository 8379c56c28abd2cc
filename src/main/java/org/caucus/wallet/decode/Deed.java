package org.caucus.wallet.decode;

import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.Expiration;
import org.caucus.protocol.daodao.ModuleConfig;
import org.caucus.protocol.membership.MembershipExecute;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Settings;
import org.caucus.wallet.review.Risk;

/** Something that a message does and that a risk rule cares about, whichever way it was spelled and however deep it lay. */
public sealed interface Deed {

    /** What is a risk whatever the state of the account. */
    record Hazard(Risk risk) implements Deed {}

    /** A message cannot be read. It may be anything, even a ballot. */
    record Unread(List<Address> via) implements Deed {}

    /** An address is named. */
    record Mention(Address address) implements Deed {}

    /** Funds leave a holder, or are put at another's disposal. A cw20 token's denomination is {@link Vocabulary#denomOf}. */
    record Spend(Address holder, Coin amount) implements Deed {}

    /**
     * Someone is given funds or an NFT, or leave to take them.
     *
     * @param chainId where that happens; empty if it is only known to be elsewhere
     */
    record Payout(String recipient, String chainId) implements Deed {}

    /** An NFT's account is told to act, and has these coins to do it with. */
    record Drawing(Address account, Coins balances) implements Deed {}

    record Allowance(Address spender, Coin amount) implements Deed {}

    /** Changes who controls an account. */
    sealed interface Amending extends Deed {

        /** The contracts that are said to pass the message on, outermost first. */
        List<Address> via();
    }

    record MembersUpdate(Address group, MembershipExecute.UpdateMembers update, List<Address> via)
            implements Amending {}

    record SettingsUpdate(Address vote, Settings settings, List<Address> via) implements Amending {}

    record CharterUpdate(Address module, ModuleConfig config, List<Address> via) implements Amending {}

    record AdminsUpdate(Address wallet, List<Address> admins, List<Address> via) implements Amending {}

    /** Funds are sent to another chain, if they get there in time. */
    record Departure(CosmosMsg.Ibc.Timeout timeout) implements Deed {}

    /**
     * An interchain account is told to run messages.
     *
     * @param account absent while the controller has none
     */
    record Packet(Address controller, Optional<Address> account, Lookup.Abroad host, List<CosmosMsg> messages)
            implements Deed {}

    /** A credential is shown, which is good only until then. */
    record Presenting(Expiration end) implements Deed {}

    record ChannelClosing(Address controller) implements Deed {}

    /** A contract of a known code is created, at an address that later messages can name. */
    record Birth(Lookup.Contract contract) implements Deed {}

    /** An NFT is handed to a staking contract. */
    record NftDeposit(Address staking, String id) implements Deed {}

    record StakeConfirmation(Address staking, List<String> ids) implements Deed {}

    /** A proposal is made. */
    record Proposing(Address vote) implements Deed {}

    record Voting(CitedProposal proposal, Choice choice) implements Deed {}

    /** It is nested where another proposal does it, whose other messages stand even if this one's fail. */
    record Executing(CitedProposal proposal, boolean nested) implements Deed {}

    record Closing(CitedProposal proposal) implements Deed {}
}
