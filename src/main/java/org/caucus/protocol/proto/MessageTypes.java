package org.caucus.protocol.proto;

import com.google.protobuf.Any;
import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.caucus.cosmos.Anys;
import org.caucus.cosmos.proto.abstractaccount.MsgRegisterAccount;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateActor;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateAuthenticator;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateParams;
import org.caucus.cosmos.proto.abstractaccount.MsgUpdateSupportedProxies;
import org.caucus.cosmos.proto.authz.GenericAuthorization;
import org.caucus.cosmos.proto.authz.MsgExec;
import org.caucus.cosmos.proto.authz.MsgGrant;
import org.caucus.cosmos.proto.authz.MsgRevoke;
import org.caucus.cosmos.proto.bank.MsgMultiSend;
import org.caucus.cosmos.proto.bank.MsgSend;
import org.caucus.cosmos.proto.bank.SendAuthorization;
import org.caucus.cosmos.proto.compliance.CallAddVerification;
import org.caucus.cosmos.proto.compliance.CallRevokeVerification;
import org.caucus.cosmos.proto.compliance.MsgAddOperator;
import org.caucus.cosmos.proto.compliance.MsgCreateIssuer;
import org.caucus.cosmos.proto.compliance.MsgRemoveIssuer;
import org.caucus.cosmos.proto.compliance.MsgRemoveOperator;
import org.caucus.cosmos.proto.compliance.MsgRevokeVerification;
import org.caucus.cosmos.proto.compliance.MsgSetVerificationStatus;
import org.caucus.cosmos.proto.compliance.MsgUpdateIssuerDetails;
import org.caucus.cosmos.proto.distribution.MsgCommunityPoolSpend;
import org.caucus.cosmos.proto.distribution.MsgFundCommunityPool;
import org.caucus.cosmos.proto.distribution.MsgSetWithdrawAddress;
import org.caucus.cosmos.proto.distribution.MsgWithdrawDelegatorReward;
import org.caucus.cosmos.proto.distribution.MsgWithdrawValidatorCommission;
import org.caucus.cosmos.proto.feegrant.AllowedMsgAllowance;
import org.caucus.cosmos.proto.feegrant.BasicAllowance;
import org.caucus.cosmos.proto.feegrant.MsgGrantAllowance;
import org.caucus.cosmos.proto.feegrant.MsgRevokeAllowance;
import org.caucus.cosmos.proto.feegrant.PeriodicAllowance;
import org.caucus.cosmos.proto.gov.MsgDeposit;
import org.caucus.cosmos.proto.gov.MsgSubmitProposal;
import org.caucus.cosmos.proto.gov.MsgVote;
import org.caucus.cosmos.proto.gov.MsgVoteWeighted;
import org.caucus.cosmos.proto.ibc.MsgTransfer;
import org.caucus.cosmos.proto.ica.MsgModuleQuerySafe;
import org.caucus.cosmos.proto.notary.MsgNotarise;
import org.caucus.cosmos.proto.notary.MsgRegisterNotaryInfo;
import org.caucus.cosmos.proto.notary.MsgRemoveNotaryInfo;
import org.caucus.cosmos.proto.notary.MsgSetCurrencyConversionRate;
import org.caucus.cosmos.proto.notary.MsgSetEurPriceInUdt;
import org.caucus.cosmos.proto.notary.MsgSetNotarisationFeeRate;
import org.caucus.cosmos.proto.notary.MsgUpdateNotarisedAsset;
import org.caucus.cosmos.proto.notary.MsgUpdateVerifierRoutes;
import org.caucus.cosmos.proto.onft.MsgBurnONFT;
import org.caucus.cosmos.proto.onft.MsgCreateDenom;
import org.caucus.cosmos.proto.onft.MsgMintONFT;
import org.caucus.cosmos.proto.onft.MsgTransferONFT;
import org.caucus.cosmos.proto.staking.MsgBeginRedelegate;
import org.caucus.cosmos.proto.staking.MsgCancelUnbondingDelegation;
import org.caucus.cosmos.proto.staking.MsgDelegate;
import org.caucus.cosmos.proto.staking.MsgUndelegate;
import org.caucus.cosmos.proto.staking.StakeAuthorization;
import org.caucus.cosmos.proto.wasm.MsgClearAdmin;
import org.caucus.cosmos.proto.wasm.MsgExecuteContract;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract;
import org.caucus.cosmos.proto.wasm.MsgInstantiateContract2;
import org.caucus.cosmos.proto.wasm.MsgMigrateContract;
import org.caucus.cosmos.proto.wasm.MsgStoreCode;
import org.caucus.cosmos.proto.wasm.MsgUpdateAdmin;

/** The protobuf messages that Caucus can open, by their type URLs. */
public final class MessageTypes {

    /** What a transaction may hold, each with the field that names its signer. */
    private static final Map<Message, String> SIGNED = Map.ofEntries(
            Map.entry(MsgSend.getDefaultInstance(), "from_address"),
            Map.entry(MsgDelegate.getDefaultInstance(), "delegator_address"),
            Map.entry(MsgUndelegate.getDefaultInstance(), "delegator_address"),
            Map.entry(MsgBeginRedelegate.getDefaultInstance(), "delegator_address"),
            Map.entry(MsgCancelUnbondingDelegation.getDefaultInstance(), "delegator_address"),
            Map.entry(MsgSetWithdrawAddress.getDefaultInstance(), "delegator_address"),
            Map.entry(MsgWithdrawDelegatorReward.getDefaultInstance(), "delegator_address"),
            Map.entry(MsgFundCommunityPool.getDefaultInstance(), "depositor"),
            Map.entry(MsgCommunityPoolSpend.getDefaultInstance(), "authority"),
            Map.entry(MsgVote.getDefaultInstance(), "voter"),
            Map.entry(MsgVoteWeighted.getDefaultInstance(), "voter"),
            Map.entry(MsgDeposit.getDefaultInstance(), "depositor"),
            Map.entry(MsgSubmitProposal.getDefaultInstance(), "proposer"),
            Map.entry(org.caucus.cosmos.proto.oldgov.MsgVote.getDefaultInstance(), "voter"),
            Map.entry(org.caucus.cosmos.proto.oldgov.MsgDeposit.getDefaultInstance(), "depositor"),
            Map.entry(MsgGrant.getDefaultInstance(), "granter"),
            Map.entry(MsgExec.getDefaultInstance(), "grantee"),
            Map.entry(MsgRevoke.getDefaultInstance(), "granter"),
            Map.entry(MsgGrantAllowance.getDefaultInstance(), "granter"),
            Map.entry(MsgRevokeAllowance.getDefaultInstance(), "granter"),
            Map.entry(MsgTransfer.getDefaultInstance(), "sender"),
            Map.entry(MsgModuleQuerySafe.getDefaultInstance(), "signer"),
            Map.entry(MsgCreateDenom.getDefaultInstance(), "sender"),
            Map.entry(MsgMintONFT.getDefaultInstance(), "sender"),
            Map.entry(MsgTransferONFT.getDefaultInstance(), "sender"),
            Map.entry(MsgBurnONFT.getDefaultInstance(), "sender"),
            Map.entry(MsgRegisterAccount.getDefaultInstance(), "sender"),
            Map.entry(MsgUpdateParams.getDefaultInstance(), "sender"),
            Map.entry(MsgUpdateActor.getDefaultInstance(), "sender"),
            Map.entry(MsgUpdateAuthenticator.getDefaultInstance(), "sender"),
            Map.entry(MsgUpdateSupportedProxies.getDefaultInstance(), "sender"),
            Map.entry(MsgAddOperator.getDefaultInstance(), "signer"),
            Map.entry(MsgRemoveOperator.getDefaultInstance(), "signer"),
            Map.entry(MsgCreateIssuer.getDefaultInstance(), "signer"),
            Map.entry(MsgUpdateIssuerDetails.getDefaultInstance(), "signer"),
            Map.entry(MsgRemoveIssuer.getDefaultInstance(), "signer"),
            Map.entry(MsgSetVerificationStatus.getDefaultInstance(), "signer"),
            Map.entry(MsgRevokeVerification.getDefaultInstance(), "signer"),
            Map.entry(CallAddVerification.getDefaultInstance(), "issuer"),
            Map.entry(CallRevokeVerification.getDefaultInstance(), "issuer"),
            Map.entry(MsgRegisterNotaryInfo.getDefaultInstance(), "sender"),
            Map.entry(MsgUpdateVerifierRoutes.getDefaultInstance(), "sender"),
            Map.entry(MsgRemoveNotaryInfo.getDefaultInstance(), "sender"),
            Map.entry(MsgNotarise.getDefaultInstance(), "sender"),
            Map.entry(MsgUpdateNotarisedAsset.getDefaultInstance(), "sender"),
            Map.entry(MsgSetCurrencyConversionRate.getDefaultInstance(), "sender"),
            Map.entry(MsgSetEurPriceInUdt.getDefaultInstance(), "sender"),
            Map.entry(MsgSetNotarisationFeeRate.getDefaultInstance(), "sender"),
            Map.entry(org.caucus.cosmos.proto.notary.MsgUpdateAdmin.getDefaultInstance(), "sender"),
            Map.entry(MsgStoreCode.getDefaultInstance(), "sender"),
            Map.entry(MsgInstantiateContract.getDefaultInstance(), "sender"),
            Map.entry(MsgInstantiateContract2.getDefaultInstance(), "sender"),
            Map.entry(MsgExecuteContract.getDefaultInstance(), "sender"),
            Map.entry(MsgMigrateContract.getDefaultInstance(), "sender"),
            Map.entry(MsgUpdateAdmin.getDefaultInstance(), "sender"),
            Map.entry(MsgClearAdmin.getDefaultInstance(), "sender"));

    /** Messages whose signer is named otherwise, and what only other messages hold. */
    private static final List<Message> OTHERS = List.of(
            MsgMultiSend.getDefaultInstance(),
            MsgWithdrawValidatorCommission.getDefaultInstance(),
            GenericAuthorization.getDefaultInstance(),
            SendAuthorization.getDefaultInstance(),
            StakeAuthorization.getDefaultInstance(),
            BasicAllowance.getDefaultInstance(),
            PeriodicAllowance.getDefaultInstance(),
            AllowedMsgAllowance.getDefaultInstance());

    private static final Map<String, Message> BY_URL = Stream.concat(SIGNED.keySet().stream(), OTHERS.stream())
            .collect(Collectors.toUnmodifiableMap(Anys::typeUrl, type -> type));

    private MessageTypes() {}

    /** Nothing if the type is unknown or the bytes are not one of it. Fields that Caucus does not declare are kept aside. */
    public static Optional<Message> open(Any packed) {
        Message type = BY_URL.get(packed.getTypeUrl());
        try {
            return type == null
                    ? Optional.empty()
                    : Optional.of(type.getParserForType().parseFrom(packed.getValue()));
        } catch (InvalidProtocolBufferException notOfItsType) {
            return Optional.empty();
        }
    }

    /** Whether Caucus declares every field that the message has, at any depth. */
    public static boolean isWhole(Message message) {
        return message.getUnknownFields().asMap().isEmpty()
                && valuesOf(message).allMatch(value -> !(value instanceof Message part) || isWhole(part));
    }

    /** The address in whose name the message runs, as the message spells it. */
    public static Optional<String> signerOf(Message message) {
        if (message instanceof MsgMultiSend send && send.getInputsCount() == 1) {
            return Optional.of(send.getInputs(0).getAddress());
        }
        return Optional.ofNullable(SIGNED.get(message.getDefaultInstanceForType()))
                .map(name -> message.getDescriptorForType().findFieldByName(name))
                .map(field -> (String) message.getField(field));
    }

    /** Every text in the message, but not those inside what it holds packed. */
    public static Stream<String> textsOf(Message message) {
        return valuesOf(message).flatMap(value -> {
            if (value instanceof Message part) {
                return textsOf(part);
            }
            return value instanceof String text ? Stream.of(text) : Stream.empty();
        });
    }

    private static Stream<?> valuesOf(Message message) {
        return message.getAllFields().values().stream()
                .flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value));
    }

    static boolean isKnown(String typeUrl) {
        return BY_URL.containsKey(typeUrl);
    }

    static List<Descriptor> descriptors() {
        return BY_URL.values().stream().map(Message::getDescriptorForType).toList();
    }
}
