package org.caucus.wallet.compliance;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Endpoint;
import org.caucus.protocol.compliance.AdapterConfig;
import org.caucus.protocol.compliance.ProofRequest;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.identity.Issuer;
import org.caucus.wallet.identity.Policy;
import org.caucus.wallet.identity.PolicyBook;
import org.caucus.wallet.identity.Register;
import org.caucus.wallet.identity.Verification;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.keyring.Keyring;
import org.caucus.wallet.network.Network;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.network.Question;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.review.Labels;
import org.caucus.wallet.signing.Intent;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Transactions;

/** What a key does with the compliance module, and the accounts' policies. An account acts by the kinds of action instead. */
public record Compliance(
        Network network,
        Node node,
        Keyring keyring,
        Transactions transactions,
        PolicyBook policies,
        Supplier<Labels> labels) {

    /** Refuses where the chain lacks the module. */
    public Register register() {
        Register register = new Register(node);
        if (!register.isServed()) {
            throw new Refusal(Register.lackingOn(network));
        }
        return register;
    }

    /** Reads bech32, hex, or one of the user's names. */
    public Address address(String typed) {
        return Blanks.address(typed, network, labels.get());
    }

    /** One of the module's queries, answered as the chain answers it. */
    public <Q extends Message, R extends Message> R ask(Endpoint<Q, R> endpoint, Q request) {
        return register().node().ask(Question.of(endpoint, request));
    }

    public PreparedTx<Filed> prepare(Filing filing, Identity signer) {
        Blank.Setting setting =
                new Blank.Setting(network, labels.get(), node.latest().time());
        List<CosmosMsg> messages =
                new Clerk(filing, signer.address(), register().node(), setting).messages();
        Errand errand = filing.errand();
        return transactions.prepare(
                new Intent<>(errand.title(), signer, messages, List.of(), result -> Filed.of(errand, result)));
    }

    /** The one among the candidates to offer as the sender: the first with a say over the issuer, or else the first operator. */
    public Optional<Address> likelySender(Filing filing, List<Address> candidates) {
        Register register = register();
        Optional<Issuer> issuer = issuerIn(filing, register).flatMap(register::issuer);
        Optional<Address> owner = issuer.flatMap(known -> register.adapter(known.address()))
                .map(AdapterConfig::owner)
                .filter(candidates::contains);
        Optional<Address> creator = issuer.flatMap(
                known -> candidates.stream().filter(known::wasCreatedBy).findFirst());
        Supplier<Optional<Address>> operator = () -> candidates.stream()
                .filter(candidate -> register.operator(candidate).isPresent())
                .findFirst();
        return switch (filing.errand()) {
            case ISSUE_VERIFICATION, SUBMIT_PROOF -> owner;
            case REVOKE_VERIFICATION -> owner.or(() -> creator).or(operator);
            case UPDATE_ISSUER, REMOVE_ISSUER -> creator.or(operator);
            case SET_UP_ISSUER, CREATE_ISSUER, VERIFY_ISSUER, UNVERIFY_ISSUER, ADD_OPERATOR, REMOVE_OPERATOR ->
                operator.get();
        };
    }

    /** What a user signs to be verified by the issuer. */
    public ProofRequest proofRequest(Address issuer) {
        return Clerk.requireAdapter(register(), issuer).proofRequest(issuer);
    }

    /** Sends nothing. A keystore key must be unlocked. */
    public Proof prove(ProofRequest request, Identity key) {
        ByteString signature = keyring.sign(key, request);
        return new Proof(request, key, request.signerOf(signature), signature);
    }

    /** Keeps it, unless it names an issuer that does not exist: nobody could ever meet a mistyped one. */
    public void setPolicy(Account account, Policy policy) {
        Register register = register();
        for (Address issuer : policy.issuers()) {
            if (register.issuer(issuer).isEmpty()) {
                throw new Refusal(issuer + " is not an issuer.");
            }
        }
        policies.keep(account.wallet(), policy);
    }

    private Optional<Address> issuerIn(Filing filing, Register register) {
        try {
            return filing.errand() == Errand.REVOKE_VERIFICATION
                    ? register.verification(Blanks.id(filing.text(Blanks.ID))).map(Verification::issuer)
                    : Optional.of(address(filing.text(Blanks.ISSUER)));
        } catch (BadValueException unfinished) {
            return Optional.empty();
        }
    }
}
