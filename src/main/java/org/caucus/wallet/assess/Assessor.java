package org.caucus.wallet.assess;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.UnsignedTx;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.json.Json;
import org.caucus.protocol.proxy.WalletQuery;
import org.caucus.protocol.vote.StoredProposal;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.Accounts;
import org.caucus.wallet.account.Constitution;
import org.caucus.wallet.account.Multisig;
import org.caucus.wallet.decode.ActionReader;
import org.caucus.wallet.decode.Agenda;
import org.caucus.wallet.decode.ChainLookup;
import org.caucus.wallet.decode.Decoded;
import org.caucus.wallet.decode.Deed;
import org.caucus.wallet.decode.Lookup;
import org.caucus.wallet.decode.Vocabulary;
import org.caucus.wallet.ibc.Hosts;
import org.caucus.wallet.identity.PolicyBook;
import org.caucus.wallet.identity.Register;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Assessment;
import org.caucus.wallet.review.Effects;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.review.Mark;
import org.caucus.wallet.risk.Screening;
import org.caucus.wallet.risk.Situation;
import org.caucus.wallet.signing.Reviewer;
import org.caucus.wallet.signing.Simulation;

/** Reviews transactions and proposals against a chain. */
public final class Assessor implements Reviewer {

    private final Network network;
    private final Node node;
    private final Accounts accounts;
    private final Hosts hosts;
    private final Supplier<Labels> labels;
    private final PolicyBook policies;
    private final Optional<Register> register;

    /**
     * Makes an assessor.
     *
     * @param register absent where the answers are remembered ones, since a verification may have been revoked meanwhile
     */
    public Assessor(
            Network network,
            Node node,
            Accounts accounts,
            Hosts hosts,
            Supplier<Labels> labels,
            PolicyBook policies,
            Optional<Register> register) {
        this.policies = policies;
        this.register = register;
        this.hosts = hosts;
        this.network = network;
        this.node = node;
        this.accounts = accounts;
        this.labels = labels;
    }

    /** Remembers what it finds, so it serves one task. */
    public ChainLookup newLookup() {
        return new ChainLookup(network.chainId(), node, hosts);
    }

    @Override
    public Assessment assess(Address signer, UnsignedTx content, Labels newcomers, Optional<Simulation> tried) {
        Appraisal appraisal =
                transaction(new Vocabulary(network, newLookup(), labels.get()).with(newcomers), signer, content);
        Optional<FailedExecution> failure = tried.flatMap(
                run -> FailedExecution.in(run.events(), appraisal.decoded().own()));
        if (failure.isPresent()) {
            Effects none = Effects.without(
                    Effects.Outcome.FAILS,
                    "The messages of proposal " + failure.get().id()
                            + " would fail, and none of them would be carried out.",
                    failure.get().error());
            return appraisal.assessment(
                    content.messages(),
                    content.options(),
                    none,
                    List.of(failure.get().risk()));
        }
        Effects effects = appraisal
                .subject()
                .motion()
                .map(motion -> rehearse(appraisal, motion))
                .or(() -> tried.map(run -> movements(appraisal, signer)
                        .of(run.events(), FailedExecution.lead("It would succeed", run.events()))))
                .orElse(Rehearsal.NOT_SERVED);
        return appraisal.assessment(
                content.messages(),
                content.options(),
                new HostEffects(node, hosts).after(effects, appraisal.subject()));
    }

    /** A transaction, read with the given look-up. */
    public Appraisal transaction(Lookup lookup, Address signer, UnsignedTx content) {
        return transaction(new Vocabulary(network, lookup, labels.get()), signer, content);
    }

    /** Messages that the account would send, before anyone proposes them. */
    public Appraisal draft(Account account, String title, String description, List<CosmosMsg> messages) {
        Vocabulary say = new Vocabulary(network, newLookup(), labels.get());
        List<JsonNode> stored = accounts.multisig(account).toProposal(messages).stream()
                .map(Json::tree)
                .toList();
        Agenda.Motion motion = new Agenda.Motion(account.vote(), stored, Optional.empty(), Optional.empty());
        return appraise(
                say, new ActionReader(say).draft(account, title, description, messages, motion), Optional.of(account));
    }

    public Appraisal proposal(Account account, Uint64 id, StoredProposal stored) {
        ChainLookup lookup = newLookup();
        Vocabulary say = new Vocabulary(network, lookup, labels.get());
        List<Multisig.Step> steps = accounts.multisig(account).fromProposal(stored.msgs());
        return appraise(
                say,
                new ActionReader(say).proposal(account, lookup.cite(account.vote(), id, stored), steps),
                Optional.of(account));
    }

    /** The marks of the account's messages, where they are read with no chain. */
    public List<Mark> unchecked(Address account, Vocabulary say, Decoded decoded) {
        return policies.of(account).map(new Screening(say, decoded)::unchecked).orElse(List.of());
    }

    /** What a draft or a proposal would do if it were executed now. */
    public Effects effects(Appraisal proposal) {
        Effects here = rehearse(proposal, proposal.subject().motion().orElseThrow());
        return proposal.completing(new HostEffects(node, hosts).after(here, proposal.subject()));
    }

    /** Why a draft's packets could not leave, if it has any. */
    public Optional<String> whyCannotSend(Appraisal draft) {
        return new HostEffects(node, hosts).whyCannotSend(draft.subject());
    }

    private Appraisal transaction(Vocabulary say, Address signer, UnsignedTx content) {
        return appraise(
                say,
                new ActionReader(say).transaction(signer, content.messages(), content.options()),
                Optional.empty());
    }

    private Appraisal appraise(Vocabulary say, Decoded decoded, Optional<Account> given) {
        List<Situation> situations = decoded.votes().stream()
                .flatMap(vote -> given
                        .filter(account -> account.vote().equals(vote))
                        .map(account -> situation(account, say, decoded))
                        .or(() -> situationIfReadable(vote, say, decoded))
                        .stream())
                .map(account -> account.under(policies.of(account.wallet())))
                .toList();
        return new Appraisal(
                say, decoded, situations, node.latest(), new Screening(say, decoded).marks(situations, register));
    }

    /** Any contract can call itself a Vote, and its answers must not keep a member from seeing the review and voting no. */
    private Optional<Situation> situationIfReadable(Address vote, Vocabulary say, Decoded decoded) {
        Optional<Account> found = accounts.votingIn(vote);
        try {
            return found.map(account -> situation(account, say, decoded));
        } catch (Refusal unreadable) {
            if (found.filter(accounts.book().all()::contains).isPresent()) {
                throw unreadable;
            }
            return Optional.empty();
        }
    }

    private Situation situation(Account account, Vocabulary say, Decoded decoded) {
        Constitution constitution = accounts.constitution(account);
        Stream<Coin> tokens = decoded.agendas().stream()
                .flatMap(agenda -> Stream.concat(
                        agenda.all(Deed.Spend.class).map(Deed.Spend::amount),
                        agenda.all(Deed.SettingsUpdate.class)
                                .flatMap(update -> update.settings().depositFor(true).stream())
                                .map(say::coinOf)))
                .map(Coin::denom)
                .distinct()
                .filter(denom -> say.cw20Of(denom).isPresent())
                .flatMap(
                        denom -> node
                                .ask(Movements.balance(say, account.wallet(), denom))
                                .map(held -> new Coin(denom, held))
                                .stream());
        return new Situation(
                account.wallet(),
                account.vote(),
                account.membership(),
                constitution.members(),
                constitution.settings(),
                account.hasOwnWallet()
                        ? node.smart(account.wallet(), new WalletQuery.AdminList())
                                .admins()
                        : List.of(),
                Stream.concat(node.balances(account.wallet()).list().stream(), tokens)
                        .toList(),
                constitution.charter());
    }

    private Effects rehearse(Appraisal appraisal, Agenda.Motion motion) {
        Optional<String> over = motion.made().map(made -> switch (made.statusAt(appraisal.at())) {
            case EXECUTED -> "It has been executed. The account's history shows what moved.";
            case REJECTED, CLOSED -> "It was rejected, so it will never run.";
            case VETOED -> "It was vetoed, so it will never run.";
            case EXECUTION_FAILED -> "Its execution failed: none of it was carried out, and it will never run.";
            case PENDING, OPEN, PASSED, VETO_TIMELOCK -> null;
        });
        if (over.isPresent()) {
            return Effects.without(Effects.Outcome.OVER, over.get(), "");
        }
        return new Rehearsal(node, appraisal.say(), movements(appraisal, motion.vote())).of(motion);
    }

    private Movements movements(Appraisal appraisal, Address sender) {
        return new Movements(
                node,
                appraisal.say(),
                Stream.concat(appraisal.accounts().stream().map(Situation::wallet), Stream.of(sender))
                        .toList());
    }
}
