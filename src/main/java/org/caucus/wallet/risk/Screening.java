package org.caucus.wallet.risk;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caucus.chain.ChainException;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.protocol.membership.Member;
import org.caucus.wallet.decode.Agenda;
import org.caucus.wallet.decode.Decoded;
import org.caucus.wallet.decode.Deed;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.identity.Policy;
import org.caucus.wallet.identity.Register;
import org.caucus.wallet.identity.Verification;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Mark;
import org.caucus.wallet.words.Durations;

/** Holds the recipients and new members of decoded messages against the policies of their accounts. */
public record Screening(Vocabulary say, Decoded decoded) {

    private static final String NO_CHAIN = "No chain was asked. Look the address up where there is a network.";

    /** Of one address's verifications, the first of these decides: a valid one suffices, and a revocation says the most. */
    private static final List<Verification.Status> DECISIVE = List.of(
            Verification.Status.VALID,
            Verification.Status.REVOKED,
            Verification.Status.EXPIRED,
            Verification.Status.ISSUER_NOT_VERIFIED,
            Verification.Status.ISSUER_REMOVED);

    /**
     * Someone to be marked.
     *
     * @param address absent unless it is one of this chain
     */
    private record Subject(String spelled, Optional<Address> address, Mark.Role role, Policy policy) {}

    /**
     * The marks, the worst first.
     *
     * @param register absent where no chain can be asked
     */
    public List<Mark> marks(List<Situation> accounts, Optional<Register> register) {
        List<Subject> subjects =
                accounts.stream().flatMap(this::subjects).distinct().toList();
        if (subjects.isEmpty() || register.isEmpty()) {
            return unchecked(subjects, NO_CHAIN);
        }
        try {
            return checked(subjects, register.get());
        } catch (ChainException | Refusal | BadValueException unanswered) {
            return unchecked(
                    subjects,
                    "The node did not say what verifications it has. "
                            + Problem.of(unanswered).message());
        }
    }

    /** For messages that are read with no chain, of an account of which only the policy is known. */
    public List<Mark> unchecked(Policy policy) {
        Stream<Subject> subjects = decoded.agendas().stream()
                .flatMap(agenda -> Stream.concat(
                        recipients(agenda, policy),
                        agenda.all(Deed.MembersUpdate.class).flatMap(update -> members(update, policy))));
        return unchecked(subjects.distinct().toList(), NO_CHAIN);
    }

    private Stream<Subject> subjects(Situation account) {
        Policy policy = account.policy();
        if (policy == null) {
            return Stream.empty();
        }
        Set<Address> today = account.members().stream().map(Member::addr).collect(Collectors.toSet());
        return decoded.agendas().stream()
                .filter(agenda -> isOf(account, agenda) && !Judge.hasRun(agenda))
                .flatMap(agenda -> Stream.concat(
                        recipients(agenda, policy),
                        agenda.all(Deed.MembersUpdate.class)
                                .filter(update -> update.group().equals(account.membership()))
                                .flatMap(update -> members(update, policy))
                                .filter(member ->
                                        member.address().filter(today::contains).isEmpty())))
                .filter(subject -> subject.address().filter(account::isOwn).isEmpty());
    }

    private static boolean isOf(Situation account, Agenda agenda) {
        Stream<Address> executed = agenda.all(Deed.Executing.class)
                .map(executing -> executing.proposal().vote());
        return Stream.concat(agenda.motion().map(Agenda.Motion::vote).stream(), executed)
                .anyMatch(account.vote()::equals);
    }

    private Stream<Subject> recipients(Agenda agenda, Policy policy) {
        return agenda.all(Deed.Payout.class).map(payout -> {
            Optional<Address> here = say.parse(payout.recipient())
                    .filter(address -> payout.chainId().equals(say.network().chainId()));
            return new Subject(
                    here.map(Address::toString).orElse(payout.recipient()), here, Mark.Role.RECIPIENT, policy);
        });
    }

    private Stream<Subject> members(Deed.MembersUpdate update, Policy policy) {
        return update.update().add().stream()
                .map(member -> member.addr().toString())
                .map(member -> new Subject(member, say.parse(member), Mark.Role.NEW_MEMBER, policy));
    }

    private List<Mark> checked(List<Subject> subjects, Register register) {
        List<Address> holders = subjects.stream()
                .flatMap(subject -> subject.address().stream())
                .distinct()
                .toList();
        Map<Address, List<Verification>> held = register.verifications(holders).stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(Verification::holder));
        return subjects.stream()
                .map(subject -> subject.address()
                        .map(address -> judged(subject, held.getOrDefault(address, List.of())))
                        .orElseGet(() -> mark(
                                subject,
                                Mark.Status.NOT_CHECKED,
                                "It is not on this chain, whose verifications say nothing of it.")))
                .sorted(Comparator.comparing(Mark::status))
                .toList();
    }

    private Mark judged(Subject subject, List<Verification> held) {
        Policy policy = subject.policy();
        return held.stream()
                .filter(policy::concerns)
                .min(Comparator.comparing((Verification each) -> DECISIVE.indexOf(each.status()))
                        .thenComparing(Verification::expires, Comparator.nullsFirst(Comparator.reverseOrder())))
                .map(decisive -> judged(subject, decisive))
                .orElseGet(() -> mark(
                        subject,
                        Mark.Status.UNVERIFIED,
                        "It has no " + policy.wanted()
                                + (policy.issuers().isEmpty() ? "." : " from an issuer that the policy names.")));
    }

    private Mark judged(Subject subject, Verification verification) {
        String its = "Its " + verification.title() + " from " + verification.source();
        Optional<String> end = Optional.ofNullable(verification.expires()).map(Durations::moment);
        return switch (verification.status()) {
            case VALID ->
                mark(
                        subject,
                        Mark.Status.VALID,
                        its
                                + end.map(moment -> " is valid until " + moment + ".")
                                        .orElse(" does not expire."));
            case REVOKED -> mark(subject, Mark.Status.REVOKED, its + " was revoked.");
            case EXPIRED -> mark(subject, Mark.Status.EXPIRED, its + " expired on " + end.orElseThrow() + ".");
            case ISSUER_NOT_VERIFIED ->
                mark(subject, Mark.Status.UNVERIFIED, its + " does not count while that issuer is not verified.");
            case ISSUER_REMOVED ->
                mark(subject, Mark.Status.UNVERIFIED, its + " does not count, as that issuer was removed.");
        };
    }

    private List<Mark> unchecked(List<Subject> subjects, String why) {
        return subjects.stream()
                .map(subject -> mark(subject, Mark.Status.NOT_CHECKED, why))
                .distinct()
                .toList();
    }

    private Mark mark(Subject subject, Mark.Status status, String finding) {
        return new Mark(
                subject.spelled(),
                subject.address().map(say::address).orElse(subject.spelled()),
                subject.role(),
                status,
                finding);
    }
}
