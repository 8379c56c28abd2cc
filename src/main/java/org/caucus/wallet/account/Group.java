package org.caucus.wallet.account;

import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.protocol.cw.Page;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.membership.MembershipQuery;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;

/** A cw4 group: its members, and who can change them. */
record Group(Node node, Address address) {

    List<Member> members() {
        return Node.allPages(last -> node.ask(membersAfter(last.map(Member::addr))));
    }

    /** One page. */
    Question<List<Member>> membersAfter(Optional<Address> last) {
        return Question.smart(address, new MembershipQuery.ListMembers(last.orElse(null), Page.FULL))
                .map(MembershipQuery.Members::members);
    }

    Optional<Address> admin() {
        return node.ask(adminQuestion());
    }

    /** Nothing, too, from a contract that does not answer as a group, such as a DAO's voting module. */
    Optional<Address> adminIfTold() {
        return node.askIfServed(adminQuestion()).flatMap(admin -> admin);
    }

    /** Why an account that acts through these contracts cannot change the members. */
    Optional<String> whyFixedFor(List<Address> own) {
        Optional<Address> admin = admin();
        if (admin.isEmpty()) {
            return Optional.of("The group has no admin, so its members can never change.");
        }
        return admin.filter(other -> !own.contains(other))
                .map(other -> "The members are chosen by " + other + " alone, not by a vote of this account.");
    }

    private Question<Optional<Address>> adminQuestion() {
        return Question.smart(address, new MembershipQuery.Admin()).map(answer -> Optional.ofNullable(answer.admin()));
    }
}
