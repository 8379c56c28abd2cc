package org.caucus.wallet.account;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.protocol.daodao.CoreQuery;
import org.caucus.protocol.daodao.ModuleConfig;
import org.caucus.protocol.daodao.ModuleQuery;
import org.caucus.protocol.proxy.WalletQuery;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Onfts;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;
import org.caucus.wallet.words.SafeText;

/** Finds who, besides the account's own contracts, has power over it. The threshold binds none of them. */
final class Outsiders {

    private final Node node;
    private final Account account;
    private final Labels labels;

    Outsiders(Node node, Account account, Labels labels) {
        this.node = node;
        this.account = account;
        this.labels = labels;
    }

    List<Note> warnings() {
        List<Note> warnings = new ArrayList<>();
        if (account.hasOwnWallet()) {
            List<Address> admins =
                    node.smart(account.wallet(), new WalletQuery.AdminList()).admins();
            warnings.addAll(about(admins.stream(), "can spend everything without a vote."));
            if (!admins.contains(account.vote())) {
                warnings.add(
                        Note.warning("The Wallet no longer obeys the Vote contract, so no proposal can be executed."));
            }
        }
        List<Address> contracts = new ArrayList<>(List.of(account.wallet(), account.vote()));
        Optional.ofNullable(account.membership()).ifPresent(contracts::add);
        if (account.kind() == Account.Kind.DAO_DAO) {
            CoreQuery.State core = node.smart(account.wallet(), new CoreQuery.DumpState());
            warnings.addAll(overDao(core));
            contracts.add(core.votingModule());
            if (!DaoMultisig.membershipOf(node, core.votingModule()).equals(account.membership())) {
                warnings.add(Note.warning(DaoMultisig.OUTDATED));
            }
            DaoMultisig.preProposeOf(node, account.vote())
                    .ifPresent(gate -> warnings.addAll(about(
                            codeAdmins(List.of(gate)),
                            "can replace the contract that takes proposals, and so block them all.")));
        }
        if (account.membership() != null) {
            Optional<Address> admin = new Group(node, account.membership()).adminIfTold();
            warnings.addAll(about(admin.stream(), "can replace the members without a vote, and so spend everything."));
        }
        Optional<StakingContract> staking = StakingContract.governing(node, account)
                .flatMap(contract -> Stakers.in(node, contract))
                .map(Stakers::terms);
        staking.map(this::ofStaking).ifPresent(warnings::addAll);
        staking.map(StakingContract::address).ifPresent(contracts::add);
        warnings.addAll(about(
                codeAdmins(contracts), "can replace the account's code without a vote, and so spend everything."));
        return warnings;
    }

    private List<Note> overDao(CoreQuery.State core) {
        ModuleConfig config = node.smart(account.vote(), new ModuleQuery.Config());
        Address nominee =
                node.smart(account.wallet(), new CoreQuery.AdminNomination()).nomination();
        return Stream.of(
                        about(Stream.of(core.admin()), "is the DAO's admin, and can spend everything without a vote."),
                        about(
                                Stream.ofNullable(nominee),
                                "is nominated as the DAO's admin. Once it accepts, it can spend everything without a vote."),
                        about(
                                Stream.of(config.dao()),
                                "controls the proposal module in the DAO's place, and so can spend everything."),
                        about(
                                core.enabledModules().stream(),
                                "is another proposal module of this DAO. It can spend everything too, by rules of its own, and its proposals are not shown here."),
                        Stream.ofNullable(config.veto())
                                .flatMap(veto -> about(
                                        Stream.of(veto.vetoer()),
                                        "can veto any proposal, " + CharterWords.reach(veto) + ".")
                                        .stream())
                                .toList())
                .flatMap(List::stream)
                .toList();
    }

    private Stream<Address> codeAdmins(List<Address> contracts) {
        return contracts.stream()
                .distinct()
                .map(contract -> node.contractInfo(contract).getAdmin())
                .filter(admin -> !admin.isEmpty())
                .map(Address::typed);
    }

    private List<Note> about(Stream<Address> holders, String power) {
        return holders.distinct()
                .filter(holder -> !holder.equals(account.wallet()) && !holder.equals(account.vote()))
                .map(holder -> Note.warning(labels.full(holder) + " " + power))
                .toList();
    }

    private List<Note> ofStaking(StakingContract staking) {
        List<Note> warnings = new ArrayList<>(
                about(Stream.of(staking.dao()), "can take the staked NFTs, and stop every proposal, without a vote."));
        Address creator =
                Address.parse(Onfts.collection(node, staking.collection()).getCreator());
        if (!creator.equals(account.wallet())) {
            warnings.add(minter(creator, staking.collection(), labels));
        }
        if (!staking.address().equals(account.membership()) && !staking.hooks().contains(account.group())) {
            warnings.add(Note.warning(
                    "The votes no longer follow the stakes: the group is not a hook of the staking contract."));
        }
        return warnings;
    }

    static Note minter(Address creator, String collection, Labels labels) {
        return Note.warning(labels.full(creator) + " created the collection " + SafeText.line(collection)
                + ", and can mint any number of votes without asking.");
    }
}
