package org.caucus.realnode;

import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/** The scenarios of {@link NodeScenariosTest}, in the sandbox. */
@ExtendWith(SandboxVenue.class)
class SandboxScenariosTest {
    @Nested
    class Payments extends PaymentScenarios {}

    @Nested
    @Tag("real-node")
    class Counter extends CounterScenarios {}

    @Nested
    class Machine extends MachineScenarios {}

    @Nested
    class Tallies extends TallyScenarios {}

    @Nested
    class Members extends MemberScenarios {}

    @Nested
    class ProposalDeposits extends DepositScenarios {}

    @Nested
    class Staking extends StakingScenarios {}

    @Nested
    class Risks extends RiskScenarios {}

    @Nested
    class Effects extends EffectScenarios {}
}
