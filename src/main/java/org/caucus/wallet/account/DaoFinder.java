package org.caucus.wallet.account;

import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.protocol.daodao.CoreQuery;
import org.caucus.protocol.daodao.ModuleQuery;
import org.caucus.wallet.network.ContractKind;
import org.caucus.wallet.network.Node;
import org.caucus.wallet.problem.Refusal;

/** Works out a DAO DAO DAO from its core or from its proposal module. */
record DaoFinder(Node node) {

    /** With the first single-choice module that is enabled. */
    Account ofCore(String name, Address core) {
        CoreQuery.State state = node.smart(core, new CoreQuery.DumpState());
        Address module = state.enabledModules().stream()
                .filter(each -> ContractKind.DAO_PROPOSALS.isAt(node, each)
                        && coreOf(each).equals(core))
                .findFirst()
                .orElseThrow(
                        () -> new Refusal(
                                "The DAO " + core
                                        + " has no enabled single-choice proposal module (dao-proposal-single), and Caucus works with no other kind."));
        return assemble(name, core, state, module);
    }

    /** Anyone can make a module that names a core. Only one that the core obeys belongs to it. */
    Account ofModule(String name, Address module) {
        Address core = coreOf(module);
        return Optional.of(core)
                .filter(named -> ContractKind.DAO_CORE.isAt(node, named))
                .map(named -> node.smart(named, new CoreQuery.DumpState()))
                .filter(state -> state.enabledModules().contains(module))
                .map(state -> assemble(name, core, state, module))
                .orElseThrow(() -> new Refusal(
                        module + " names the DAO " + core + ", but is not one of its enabled proposal modules."));
    }

    private Account assemble(String name, Address core, CoreQuery.State state, Address module) {
        // Refused now, rather than on every screen afterwards.
        DaoDocket.weight(
                node.smart(core, new CoreQuery.TotalPowerAtHeight(null)).power());
        return new Account(
                name, Account.Kind.DAO_DAO, core, DaoMultisig.membershipOf(node, state.votingModule()), module, null);
    }

    private Address coreOf(Address module) {
        return node.smart(module, new ModuleQuery.Config()).dao();
    }
}
