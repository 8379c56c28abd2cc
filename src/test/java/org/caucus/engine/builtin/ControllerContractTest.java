package org.caucus.engine.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.caucus.engine.Person.ALICE;
import static org.caucus.engine.Person.BOB;
import static org.caucus.engine.Person.CAROL;

import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.engine.Call;
import org.caucus.engine.Person;
import org.caucus.engine.TestChain;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ControllerContractTest {

    private static final String INSTANTIATE =
            "{'channel_open_init_options':{'connection_id':'%s','counterparty_connection_id':'connection-0'}}";
    private static final String TRANSFER = "{'update_ownership':{'transfer_ownership':{'new_owner':'%s','expiry':%s}}}";
    private static final String ACCEPT = "{'update_ownership':'accept_ownership'}";
    private static final String OWNERS = "{'owner':'%s','pending_owner':null,'pending_expiry':null}";

    @AutoClose
    private final TestChain chain = new TestChain();

    private final Address controller = chain.instantiate(ALICE, "ica_controller", INSTANTIATE, "connection-0")
            .created();

    @Test
    void newControllerBelongsToItsSenderAndHasNoChannelUntilOneIsRelayed() {
        chain.ask(controller, "{'ownership':{}}").answers(OWNERS, ALICE);
        chain.ask(controller, "{'get_contract_state':{}}").answers("{'ica_info':null,'callback_address':null}");
        chain.ask(controller, "{'get_channel':{}}").fails("not found");
    }

    @Test
    void connectionMustExist() {
        chain.instantiate(ALICE, "ica_controller", INSTANTIATE, "connection-7").fails("connection not found");
    }

    @Test
    void ownershipPassesToTheLastOneNamedWithoutAttributes() {
        chain.execute(BOB, controller, ACCEPT).fails("There isn't a pending ownership transfer");
        chain.execute(BOB, controller, TRANSFER, BOB, null).fails("Caller is not the contract's current owner");
        chain.execute(ALICE, controller, TRANSFER, CAROL, null).succeeds();
        chain.execute(ALICE, controller, TRANSFER, BOB, "{'at_height':999}").succeeds();
        chain.ask(controller, "{'ownership':{}}")
                .answers("{'owner':'%s','pending_owner':'%s','pending_expiry':{'at_height':999}}", ALICE, BOB);

        assertThat(Call.eventsOf(chain.execute(BOB, controller, ACCEPT).succeeds(), "wasm"))
                .isEmpty();

        chain.ask(controller, "{'ownership':{}}").answers(OWNERS, BOB);
    }

    @Test
    void expiredTransferCannotBeAccepted() {
        chain.execute(ALICE, controller, TRANSFER, BOB, "{'at_height':1}").succeeds();

        chain.execute(CAROL, controller, ACCEPT).fails("Caller is not the contract's pending owner");
        chain.execute(BOB, controller, ACCEPT).fails("A pending ownership transfer exists but it has expired");
    }

    @Test
    void nobodyCanRenounce() {
        for (Person caller : List.of(ALICE, BOB)) {
            chain.execute(caller, controller, "{'update_ownership':'renounce_ownership'}")
                    .fails("this contract must have an owner");
        }
    }

    @Test
    void ownerSetsAndClearsTheCallbackAddress() {
        String set = "{'update_callback_address':{'callback_address':'%s'}}";

        chain.execute(BOB, controller, set, BOB).fails("Caller is not the contract's current owner");
        chain.execute(ALICE, controller, set, BOB).succeeds();
        chain.ask(controller, "{'get_contract_state':{}}").answers("{'ica_info':null,'callback_address':'%s'}", BOB);
        chain.execute(ALICE, controller, "{'update_callback_address':{}}").succeeds();
        chain.ask(controller, "{'get_contract_state':{}}").answers("{'ica_info':null,'callback_address':null}");
    }
}
