package org.caucus.wallet.account;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.protocol.membership.MembershipQuery;
import org.caucus.protocol.proxy.WalletQuery;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Note;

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
        if (account.membership() != null) {
            Optional<Address> admin = node.askIfServed(
                            Question.smart(account.membership(), new MembershipQuery.Admin()))
                    .map(MembershipQuery.AdminAddress::admin);
            warnings.addAll(about(admin.stream(), "can replace the members without a vote, and so spend everything."));
        }
        Stream<Address> codeAdmins = Stream.concat(
                        Stream.of(account.wallet(), account.vote()), Stream.ofNullable(account.membership()))
                .distinct()
                .map(contract -> node.contractInfo(contract).getAdmin())
                .filter(admin -> !admin.isEmpty())
                .map(Address::typed);
        warnings.addAll(about(codeAdmins, "can replace the account's code without a vote, and so spend everything."));
        return warnings;
    }

    private List<Note> about(Stream<Address> holders, String power) {
        return holders.distinct()
                .filter(holder -> !holder.equals(account.wallet()) && !holder.equals(account.vote()))
                .map(holder -> Note.warning(labels.full(holder) + " " + power))
                .toList();
    }
}
