package org.caucus.engine.notary;

import com.google.protobuf.Message;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Decimal;
import org.caucus.cosmos.proto.notary.MsgNotarise;
import org.caucus.cosmos.proto.notary.MsgRegisterNotaryInfo;
import org.caucus.cosmos.proto.notary.MsgRemoveNotaryInfo;
import org.caucus.cosmos.proto.notary.MsgSetCurrencyConversionRate;
import org.caucus.cosmos.proto.notary.MsgSetCurrencyConversionRateResponse;
import org.caucus.cosmos.proto.notary.MsgSetEurPriceInUdt;
import org.caucus.cosmos.proto.notary.MsgSetEurPriceInUdtResponse;
import org.caucus.cosmos.proto.notary.MsgSetNotarisationFeeRate;
import org.caucus.cosmos.proto.notary.MsgSetNotarisationFeeRateResponse;
import org.caucus.cosmos.proto.notary.MsgUpdateAdmin;
import org.caucus.cosmos.proto.notary.MsgUpdateNotarisedAsset;
import org.caucus.cosmos.proto.notary.MsgUpdateVerifierRoutes;
import org.caucus.engine.bank.Bank;
import org.caucus.engine.core.ChainModule;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.core.Router;
import org.caucus.engine.tx.TxHook;
import org.caucus.engine.vcv.Vcv;
import org.caucus.engine.wasm.Wasm;
import org.caucus.protocol.notary.Currencies;
import org.caucus.protocol.notary.FeeSchedule;

/** The module's front: it routes messages to its parts, and obeys its authority. */
public final class Notary implements ChainModule {

    public static final String NAME = "notary";

    private final Registrations registrations;
    private final Notarising notarising;
    private final CallerCheck callers;

    public Notary(Bank bank, Wasm wasm, Vcv vcv) {
        AppContracts contracts = new AppContracts(wasm, vcv);
        this.callers = new CallerCheck(vcv);
        this.registrations = new Registrations(vcv, contracts);
        this.notarising = new Notarising(bank, vcv, callers, contracts);
    }

    /** What a real chain fixes at genesis. */
    public static void setAuthority(Context context, Address authority) {
        NotaryState.setAuthority(context, authority);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Consumer<Context>> upgrades() {
        return List.of(Notary::genesis);
    }

    @Override
    public void register(Router router) {
        router.onMessage(MsgRegisterNotaryInfo.parser(), MsgRegisterNotaryInfo::getSender, registrations::register);
        router.onMessage(
                MsgUpdateVerifierRoutes.parser(), MsgUpdateVerifierRoutes::getSender, registrations::updateRoutes);
        router.onMessage(MsgUpdateAdmin.parser(), MsgUpdateAdmin::getSender, Registrations::updateAdmin);
        router.onMessage(MsgRemoveNotaryInfo.parser(), MsgRemoveNotaryInfo::getSender, Registrations::remove);
        router.onMessage(MsgNotarise.parser(), MsgNotarise::getSender, notarising::notarise);
        router.onMessage(MsgUpdateNotarisedAsset.parser(), MsgUpdateNotarisedAsset::getSender, Notarising::update);
        router.onMessage(
                MsgSetCurrencyConversionRate.parser(), MsgSetCurrencyConversionRate::getSender, Notary::setRate);
        router.onMessage(MsgSetEurPriceInUdt.parser(), MsgSetEurPriceInUdt::getSender, Notary::setEurPrice);
        router.onMessage(MsgSetNotarisationFeeRate.parser(), MsgSetNotarisationFeeRate::getSender, Notary::setFeeRate);
        NotaryQueries.register(router);
    }

    /** The module's part in transactions that carry presentations. */
    public TxHook hook() {
        return callers;
    }

    private static void genesis(Context context) {
        NotaryState.setAuthority(context, context.chain().authority());
        NotaryState.setFees(context, FeeSchedule.GENESIS);
    }

    private static Message setRate(Context context, MsgSetCurrencyConversionRate message) {
        changeFees(context, message.getSender(), fees -> {
            Failure.as(ErrorCode.UNKNOWN_CURRENCY, () -> Currencies.parse(message.getCurrency()));
            return fees.withRate(message.getCurrency(), Decimal.parse(message.getRate()));
        });
        return MsgSetCurrencyConversionRateResponse.getDefaultInstance();
    }

    private static Message setEurPrice(Context context, MsgSetEurPriceInUdt message) {
        changeFees(context, message.getSender(), fees -> fees.withEurPrice(Decimal.parse(message.getPrice())));
        return MsgSetEurPriceInUdtResponse.getDefaultInstance();
    }

    private static Message setFeeRate(Context context, MsgSetNotarisationFeeRate message) {
        changeFees(context, message.getSender(), fees -> fees.withFeeRate(Decimal.parse(message.getRate())));
        return MsgSetNotarisationFeeRateResponse.getDefaultInstance();
    }

    private static void changeFees(Context context, String sender, UnaryOperator<FeeSchedule> change) {
        Address authority = NotaryState.authority(context);
        if (!context.chain().address("sender", sender).equals(authority)) {
            throw new Failure(ErrorCode.NOTARY_UNAUTHORIZED, sender + " is not the notary's authority, " + authority);
        }
        NotaryState.setFees(
                context, Failure.as(ErrorCode.INVALID_REQUEST, () -> change.apply(NotaryState.fees(context))));
    }
}
