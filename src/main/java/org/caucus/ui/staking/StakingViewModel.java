package org.caucus.ui.staking;

import java.util.Optional;
import java.util.function.Supplier;
import org.caucus.ui.mvvm.Workspace;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.StakingContract;

/** The staking contract whose stakers are an account's members. */
public final class StakingViewModel extends GalleryViewModel {
    private final Account account;

    public StakingViewModel(Workspace workspace, Account account) {
        super(workspace, Optional.empty());
        this.account = account;
    }

    @Override
    Optional<Supplier<Subject>> subject() {
        return Optional.of(() -> {
            StakingContract contract = session.nftStaking().contract(account);
            return new Subject(contract.collection(), Optional.of(contract));
        });
    }
}
