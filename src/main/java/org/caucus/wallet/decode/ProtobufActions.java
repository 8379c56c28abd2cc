package org.caucus.wallet.decode;

import com.google.protobuf.Any;
import com.google.protobuf.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.DerivedAddresses;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.bank.MsgMultiSend;
import org.caucus.cosmos.proto.distribution.MsgCommunityPoolSpend;
import org.caucus.cosmos.proto.distribution.MsgWithdrawValidatorCommission;
import org.caucus.cosmos.proto.gov.MsgDeposit;
import org.caucus.cosmos.proto.gov.MsgSubmitProposal;
import org.caucus.cosmos.proto.gov.MsgVote;
import org.caucus.cosmos.proto.gov.MsgVoteWeighted;
import org.caucus.cosmos.proto.ica.MsgModuleQuerySafe;
import org.caucus.cosmos.proto.staking.MsgCancelUnbondingDelegation;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract2;
import org.caucus.cosmos.proto.wasm.MsgStoreCode;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.protocol.cw.WasmBinary;
import org.caucus.protocol.proto.CosmosForm;
import org.caucus.protocol.proto.MessageTypes;
import org.caucus.wallet.review.Action;

/** Reads protobuf messages. One that has a {@link CosmosMsg} is read as that, so that both spellings say the same. */
record ProtobufActions(Scope scope) {

    List<Action> read(List<Any> messages) {
        return NftRun.folded(messages, packed -> NftRun.of(packed, scope), this::read, scope);
    }

    Action read(Any packed) {
        Optional<Message> opened = MessageTypes.open(packed).filter(message -> !scope.isTooDeep());
        if (opened.isEmpty()) {
            return unread(scope, "A message of the type " + packed.getTypeUrl() + ", which Caucus cannot read", packed);
        }
        Message message = opened.get();
        Optional<String> other = MessageTypes.signerOf(message).filter(signer -> !scope.isActor(signer));
        Action action = other.map(signer -> Action.of(
                        "In the name of " + scope.address(signer),
                        new ProtobufActions(scope.as(scope.say().parse(signer))).content(message, packed)))
                .orElseGet(() -> content(message, packed));
        return MessageTypes.isWhole(message)
                ? action
                : action.with(List.of(unread(scope, "It has fields that Caucus does not know", packed)));
    }

    static Action unread(Scope scope, String text, Any packed) {
        return scope.unread(text, "base64: " + Bytes.base64(packed.getValue()));
    }

    static List<Coin> coins(List<org.caucus.cosmos.proto.base.Coin> coins) {
        return coins.stream().map(Coin::fromProto).toList();
    }

    private Action content(Message message, Any packed) {
        MessageTypes.textsOf(message).forEach(scope::proofread);
        try {
            return CosmosForm.of(message)
                    .map(new MessageActions(scope)::read)
                    .or(() -> bank(message))
                    .or(() -> staking(message))
                    .or(() -> gov(message))
                    .or(() -> wasm(message))
                    .or(() -> queries(message))
                    .or(() -> new NftActions(scope).read(message))
                    .or(() -> new AbstractActions(scope).read(message))
                    .or(() -> new ComplianceActions(scope).read(message))
                    .or(() -> new NotaryActions(scope).read(message))
                    .or(() -> new GrantActions(scope).read(message))
                    .orElseThrow(() -> new BadValueException("It is not one that Caucus puts into words."));
        } catch (BadValueException unreadable) {
            return unread(scope, "A " + packed.getTypeUrl() + " that Caucus cannot read", packed);
        }
    }

    private Optional<Action> bank(Message message) {
        if (!(message instanceof MsgMultiSend send) || send.getInputsCount() != 1) {
            return Optional.empty();
        }
        List<CosmosMsg> payments = send.getOutputsList().stream()
                .<CosmosMsg>map(output -> new CosmosMsg.Bank.Send(output.getAddress(), coins(output.getCoinsList())))
                .toList();
        return Optional.of(Action.of(
                "Share out " + scope.say().coins(coins(send.getInputs(0).getCoinsList())),
                new MessageActions(scope).read(payments)));
    }

    private Optional<Action> staking(Message message) {
        Vocabulary say = scope.say();
        if (message instanceof MsgCancelUnbondingDelegation cancel) {
            return Optional.of(Action.of("Stake again %s that has been leaving %s since block %d"
                    .formatted(
                            say.coin(Coin.fromProto(cancel.getAmount())),
                            say.validator(cancel.getValidatorAddress()),
                            cancel.getCreationHeight())));
        }
        if (message instanceof MsgWithdrawValidatorCommission claim) {
            return Optional.of(Action.of("Claim the commission of " + say.validator(claim.getValidatorAddress())));
        }
        if (message instanceof MsgCommunityPoolSpend spend) {
            return Optional.of(Action.of("Pay " + say.coins(coins(spend.getAmountList()))
                    + " from the community pool to " + scope.address(spend.getRecipient())));
        }
        return Optional.empty();
    }

    private Optional<Action> gov(Message message) {
        if (message instanceof MsgVote vote && !vote.getMetadata().isEmpty()) {
            return withReason(vote.toBuilder().clearMetadata().build(), vote.getMetadata());
        }
        if (message instanceof MsgVoteWeighted vote && !vote.getMetadata().isEmpty()) {
            return withReason(vote.toBuilder().clearMetadata().build(), vote.getMetadata());
        }
        if (message instanceof MsgDeposit deposit) {
            return Optional.of(deposit(deposit.getProposalId(), deposit.getAmountList()));
        }
        if (message instanceof org.caucus.cosmos.proto.oldgov.MsgDeposit deposit) {
            return Optional.of(deposit(deposit.getProposalId(), deposit.getAmountList()));
        }
        return message instanceof MsgSubmitProposal submit ? Optional.of(submission(submit)) : Optional.empty();
    }

    private Optional<Action> withReason(Message vote, String reason) {
        return CosmosForm.of(vote)
                .map(new MessageActions(scope)::read)
                .map(action -> action.with(List.of(ProposalCall.quotation("With the note", reason))));
    }

    private Action deposit(long proposalId, List<org.caucus.cosmos.proto.base.Coin> amount) {
        return Action.of("Put down " + scope.spent(coins(amount)) + " as a deposit on "
                + scope.say().govProposal(new Uint64(proposalId)));
    }

    private Action submission(MsgSubmitProposal submit) {
        List<Action> details = new ArrayList<>();
        details.add(Action.of("Put down a deposit of " + scope.spent(coins(submit.getInitialDepositList()))));
        if (submit.getMessagesCount() > 0) {
            Address module = DerivedAddresses.module(scope.say().network().prefix(), "gov");
            details.add(Action.of(
                    "If the chain's stakers pass it, in the name of its governance (" + module + ")",
                    new ProtobufActions(scope.apart(Optional.empty()).as(Optional.of(module)))
                            .read(submit.getMessagesList())));
        }
        Stream.of(submit.getSummary(), submit.getMetadata())
                .filter(text -> !text.isBlank())
                .forEach(text -> details.add(ProposalCall.quotation("It says", text)));
        return Action.of(
                "Submit the %sgovernance proposal \"%s\""
                        .formatted(submit.getExpedited() ? "expedited " : "", submit.getTitle()),
                details);
    }

    private Optional<Action> wasm(Message message) {
        if (message instanceof MsgInstantiateContract2 create && create.getFixMsg()) {
            return CosmosForm.of(create.toBuilder().clearFixMsg().build())
                    .map(new MessageActions(scope)::read)
                    .map(action -> action.with(List.of(Action.of("Its address depends on its message too"))));
        }
        if (message instanceof MsgStoreCode upload) {
            WasmBinary binary = WasmBinary.of(upload.getWasmByteCode());
            return Optional.of(Action.of(
                    String.format(
                            Locale.ROOT,
                            "Upload a contract of %,d bytes",
                            binary.bytes().size()),
                    Action.of("Its checksum: " + Bytes.hex(binary.checksum()))));
        }
        return Optional.empty();
    }

    private static Optional<Action> queries(Message message) {
        if (!(message instanceof MsgModuleQuerySafe queries)) {
            return Optional.empty();
        }
        List<Action> each =
                queries.getRequestsList().stream().map(ControllerCall::question).toList();
        return Optional.of(each.size() == 1 ? each.get(0) : Action.of("Ask the chain", each));
    }
}
