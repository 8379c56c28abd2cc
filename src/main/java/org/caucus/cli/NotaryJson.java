package org.caucus.cli;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Uint64;
import org.caucus.cosmos.proto.notary.AssetInvoice;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.notary.AssetId;
import org.caucus.protocol.notary.AssetType;
import org.caucus.protocol.sdjwt.Requirement;
import org.caucus.protocol.verifier.RouteRequirements;
import org.caucus.wallet.notary.Asset;
import org.caucus.wallet.notary.Finding;
import org.caucus.wallet.notary.Gate;
import org.caucus.wallet.notary.Info;
import org.caucus.wallet.notary.LiveRoute;
import org.jspecify.annotations.Nullable;

/** The notary's records as {@code --json} gives them. */
final class NotaryJson {

    record RouteJson(
            Address app,
            Uint64 id,
            @Nullable Address admin,
            @Nullable RouteRequirements requirements,
            List<Requirement> additional) {

        static RouteJson of(LiveRoute route) {
            return new RouteJson(route.name().app(), route.name().id(), route.admin(), route.requirements(), List.of());
        }

        static RouteJson of(Gate gate) {
            return new RouteJson(
                    gate.route().appAddr(),
                    gate.route().routeId(),
                    gate.today().map(LiveRoute::admin).orElse(null),
                    gate.today().map(LiveRoute::requirements).orElse(null),
                    gate.route().additional());
        }
    }

    record InfoJson(
            Uint64 id,
            Address admin,
            AssetType type,
            @Nullable RouteJson callerRoute,
            @Nullable RouteJson assetRoute,
            boolean bindSender,
            @Nullable String mechanism) {

        static InfoJson of(Info info) {
            return new InfoJson(
                    info.id(),
                    info.admin(),
                    info.type(),
                    info.caller().map(RouteJson::of).orElse(null),
                    info.asset().map(RouteJson::of).orElse(null),
                    info.stored().getBindSender(),
                    info.stored().hasVerificationMechanism()
                            ? info.stored().getVerificationMechanism().getContractAddr()
                            : null);
        }
    }

    record InvoiceJson(
            String value,
            String currency,
            Uint64 expiration,
            String odpHash,
            String operator,
            String issuanceId,
            String collateralRef) {

        static InvoiceJson of(AssetInvoice invoice) {
            return new InvoiceJson(
                    invoice.getCurrencyValue().getValue(),
                    invoice.getCurrencyValue().getCurrency().name(),
                    new Uint64(invoice.getExpiration()),
                    invoice.getOdpHash(),
                    invoice.getOperatorProxy(),
                    invoice.getIssuanceId(),
                    invoice.getCollateralRef());
        }
    }

    record AssetJson(
            Address owner,
            String status,
            Uint64 height,
            @Nullable InvoiceJson invoice,
            Uint64 notaryInfoId,
            @Nullable InfoJson notaryInfo) {

        static AssetJson of(Asset asset) {
            return new AssetJson(
                    asset.owner(),
                    asset.status(),
                    asset.height(),
                    asset.invoice().map(InvoiceJson::of).orElse(null),
                    asset.infoId(),
                    asset.info().map(InfoJson::of).orElse(null));
        }
    }

    record FindingJson(
            String assetId,
            boolean notarised,
            @Nullable AssetJson asset,
            @OmittedIfNull @Nullable String sameTextAs) {

        static FindingJson of(Finding finding) {
            return new FindingJson(
                    finding.id().toString(),
                    finding.asset().isPresent(),
                    finding.asset().map(AssetJson::of).orElse(null),
                    finding.lookalike().map(AssetId::toString).orElse(null));
        }
    }

    private NotaryJson() {}
}
