package org.caucus.engine;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.caucus.chain.SandboxControls;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.engine.abstractaccount.AbstractAccountModule;
import org.caucus.engine.auth.Auth;
import org.caucus.engine.bank.Bank;
import org.caucus.engine.builtin.BuiltinContract;
import org.caucus.engine.compliance.ComplianceModule;
import org.caucus.engine.contract.Contract;
import org.caucus.engine.core.ChainModule;
import org.caucus.engine.core.ChainSpec;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Router;
import org.caucus.engine.distribution.Distribution;
import org.caucus.engine.gov.Gov;
import org.caucus.engine.ibc.Ibc;
import org.caucus.engine.icahost.InterchainHost;
import org.caucus.engine.notary.Notary;
import org.caucus.engine.onft.Onft;
import org.caucus.engine.staking.Staking;
import org.caucus.engine.transfer.Transfers;
import org.caucus.engine.tx.TxPipeline;
import org.caucus.engine.vcv.Vcv;
import org.caucus.engine.wasm.Wasm;

/** The parts of a sandbox chain, wired to each other. */
final class Modules {

    private final Router router = new Router();
    private final Router relayed = new Router();
    private final TxPipeline pipeline;
    private final Builtins builtins;
    private final Faucet faucet;
    private final Upgrades upgrades;

    Modules(ChainSpec spec, List<BuiltinContract<?, ?, ?>> contracts) {
        Map<ByteString, Contract> programs = new HashMap<>();
        contracts.forEach(contract -> programs.put(Bytes.sha256(contract.code()), contract));
        Auth auth = new Auth();
        Bank bank = new Bank(auth);
        Wasm wasm = new Wasm(router, auth, bank, programs);
        this.builtins = new Builtins(contracts, wasm);
        AbstractAccountModule abstractAccounts = new AbstractAccountModule(
                auth, wasm, context -> builtins.deployment(context).codeIds());
        Vcv vcv = new Vcv(wasm, context -> builtins.deployment(context).codeIds());
        Notary notary = new Notary(bank, wasm, vcv);
        this.pipeline = new TxPipeline(router, auth, bank, abstractAccounts.hook(), notary.hook());
        this.faucet = new Faucet(spec, bank);

        Distribution distribution = new Distribution(bank);
        Transfers transfers = new Transfers(bank);
        InterchainHost host = new InterchainHost(router, auth);
        Ibc ibc = new Ibc(List.of(transfers, host, wasm.ports()));
        ibc.registerRelayed(relayed);
        List<ChainModule> modules = new ArrayList<>(List.of(
                auth,
                bank,
                wasm,
                ibc,
                transfers,
                host,
                builtins,
                distribution,
                new Staking(bank, distribution),
                new Gov(router, bank),
                new ComplianceModule(),
                abstractAccounts,
                vcv,
                notary));
        if (spec.hasNfts()) {
            modules.add(new Onft(distribution));
        }
        modules.forEach(module -> module.register(router));
        this.upgrades = new Upgrades(modules);
    }

    Router router() {
        return router;
    }

    /** Has the messages that need a proof on a real chain. No transaction, contract or packet reaches this router. */
    Router relayed() {
        return relayed;
    }

    TxPipeline pipeline() {
        return pipeline;
    }

    Builtins builtins() {
        return builtins;
    }

    Faucet faucet() {
        return faucet;
    }

    Upgrades upgrades() {
        return upgrades;
    }

    void grant(Context context, SandboxControls.Role role, Address holder) {
        switch (role) {
            case FACTORY_OWNER -> builtins.handOverFactory(context, holder);
            case COMPLIANCE_OPERATOR -> ComplianceModule.addInitialOperator(context, holder);
            case ABSTRACT_ACCOUNT_AUTHORITY -> AbstractAccountModule.setAuthority(context, holder);
            case NOTARY_AUTHORITY -> Notary.setAuthority(context, holder);
        }
    }
}
