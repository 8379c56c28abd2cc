package org.caucus.engine.notary;

import com.google.protobuf.ByteString;
import java.math.BigInteger;
import java.util.Optional;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.proto.notary.AssetDocument;
import org.caucus.cosmos.proto.notary.MsgNotarise;
import org.caucus.cosmos.proto.notary.MsgNotariseResponse;
import org.caucus.cosmos.proto.notary.MsgUpdateNotarisedAsset;
import org.caucus.cosmos.proto.notary.MsgUpdateNotarisedAssetResponse;
import org.caucus.cosmos.proto.notary.NotarisedAsset;
import org.caucus.cosmos.proto.notary.NotaryInfo;
import org.caucus.cosmos.proto.notary.Status;
import org.caucus.engine.bank.Bank;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.vcv.Vcv;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.notary.AssetType;
import org.caucus.protocol.notary.Invoice;
import org.caucus.protocol.notary.InvoiceUpdate;
import org.caucus.protocol.notary.VerifierRoute;

/** Makes assets, and changes invoices. */
record Notarising(Bank bank, Vcv vcv, CallerCheck callers, AppContracts contracts) {

    /** An asset that is yet to be verified, and its fee in base units. */
    private record Priced(NotarisedAsset.Builder asset, BigInteger fee) {}

    MsgNotariseResponse notarise(Context context, MsgNotarise message) {
        long infoId = message.getNotaryInfoId();
        NotaryInfo info = NotaryState.info(context, infoId);
        Submission submission = Submission.of(context.chain(), message);
        AssetId id = submission.id();
        callers.check(context, info, message);
        Priced priced = Failure.as(ErrorCode.INVALID_ASSET_DATA, () -> read(context, info, submission));
        requireNew(context, id);

        ByteString output = checkAsset(context, info, id, message.getVerifierInput());
        if (info.hasVerificationMechanism()) {
            output = contracts.verify(context, info.getVerificationMechanism(), submission.input());
            // The mechanism can send messages, so it may have notarised the same data meanwhile.
            requireNew(context, id);
        }

        Coin fee = new Coin(context.chain().feeToken().denom(), priced.fee());
        requireWithinLimit(fee, message);
        burn(context, submission.sender(), fee);
        NotaryState.saveAsset(
                context,
                id,
                priced.asset()
                        .setNotaryInfoId(infoId)
                        .setHeight(context.block().height())
                        .build());

        Optional<String> made = info.hasPostVerificationAction()
                ? contracts.act(context, info.getPostVerificationAction(), submission, output)
                : Optional.empty();
        // Read anew, since the action can send messages too, and may have updated the asset.
        made.ifPresent(address -> NotaryState.saveAsset(
                context,
                id,
                stored(context, id).toBuilder().setContractAddr(address).build()));
        context.emit(NotaryEvents.notarised(infoId, id, fee));
        return MsgNotariseResponse.newBuilder()
                .setNotaryInfoId(infoId)
                .setAssetTypeId(info.getAssetTypeId())
                .setNotarisedAssetId(id.toString())
                .setContractAddr(made.orElse(""))
                .build();
    }

    static MsgUpdateNotarisedAssetResponse update(Context context, MsgUpdateNotarisedAsset message) {
        Address sender = context.chain().address("sender", message.getSender());
        AssetId id = Failure.as(ErrorCode.INVALID_REQUEST, () -> AssetId.parse(message.getNotarisedAssetId()));
        NotarisedAsset asset = stored(context, id);
        if (!asset.hasAssetInvoice()) {
            throw new Failure(ErrorCode.INVALID_REQUEST, "only an invoice can be updated");
        }
        InvoiceUpdate update =
                Failure.as(ErrorCode.INVALID_ASSET_DATA, () -> InvoiceUpdate.read(message.getNewAssetData()));
        update.owner().ifPresent(owner -> context.chain().address("owner", owner.toString()));
        update.operatorProxy().ifPresent(operator -> context.chain().address("operator", operator.toString()));
        if (!update.isAllowed(sender, asset.getAssetInvoice())) {
            throw new Failure(
                    ErrorCode.NOTARY_UNAUTHORIZED,
                    "only the owner may update an invoice, and its operator the status and collateral_ref");
        }
        NotaryState.saveAsset(
                context,
                id,
                asset.toBuilder()
                        .setAssetInvoice(update.appliedTo(asset.getAssetInvoice()))
                        .build());
        context.emit(NotaryEvents.assetUpdated(id));
        return MsgUpdateNotarisedAssetResponse.newBuilder()
                .setUpdatedNotarisedAssetId(id.toString())
                .build();
    }

    private static Priced read(Context context, NotaryInfo info, Submission submission) {
        ByteString data = AssetType.requireSize(submission.data());
        NotarisedAsset.Builder asset = NotarisedAsset.newBuilder();
        return switch (AssetType.withId(info.getAssetTypeId()).orElseThrow()) {
            case DOCUMENT ->
                new Priced(
                        asset.setAssetDocument(AssetDocument.newBuilder()
                                .setOwner(submission.owner().toString())
                                .setStatus(Status.NOTARISED)),
                        BigInteger.ZERO);
            case INVOICE -> {
                Invoice invoice = Invoice.read(data);
                BigInteger fee = Failure.as(
                        ErrorCode.UNKNOWN_CURRENCY,
                        () -> NotaryState.fees(context).feeFor(invoice));
                yield new Priced(
                        asset.setAssetInvoice(invoice.notarised(submission.owner(), submission.sender())), fee);
            }
        };
    }

    /** Gives the claims, or nothing if there is no route. */
    private ByteString checkAsset(Context context, NotaryInfo info, AssetId id, ByteString presentation) {
        if (!info.hasAssetRouteAndAdditionalReq()) {
            return ByteString.EMPTY;
        }
        VerifierRoute route = VerifierRoute.of(info.getAssetRouteAndAdditionalReq());
        try {
            return vcv.verify(context, route, route.ofAsset(id), presentation);
        } catch (Failure failure) {
            throw failure.within("asset's presentation");
        }
    }

    private static void requireNew(Context context, AssetId id) {
        NotaryState.findAsset(context, id).ifPresent(earlier -> {
            throw new Failure(
                    ErrorCode.ASSET_ALREADY_NOTARISED, id + ", under notary info " + earlier.getNotaryInfoId());
        });
    }

    private static void requireWithinLimit(Coin fee, MsgNotarise message) {
        if (!message.hasMaxNotariseFee()) {
            return;
        }
        Coin limit = Failure.as(ErrorCode.INVALID_COINS, () -> Coin.fromProto(message.getMaxNotariseFee()));
        if (!limit.denom().equals(fee.denom())) {
            throw new Failure(ErrorCode.INVALID_COINS, "max_notarise_fee must be in " + fee.denom());
        }
        if (fee.amount().compareTo(limit.amount()) > 0) {
            throw new Failure(ErrorCode.FEE_EXCEEDS_MAX, "the fee is " + fee + ", and the maximum " + limit);
        }
    }

    private void burn(Context context, Address payer, Coin fee) {
        if (!fee.isZero()) {
            Address module = context.chain().moduleAddress(Notary.NAME);
            bank.transferAndAnnounce(context, payer, module, Coins.of(fee));
            bank.burn(context, module, Coins.of(fee));
        }
    }

    private static NotarisedAsset stored(Context context, AssetId id) {
        return NotaryState.findAsset(context, id)
                .orElseThrow(() -> new Failure(ErrorCode.ASSET_NOT_FOUND, id.toString()));
    }
}
