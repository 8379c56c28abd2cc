package org.caucus.cli;

import java.util.List;
import java.util.Optional;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.TxHash;
import org.caucus.protocol.json.OmittedIfNull;
import org.caucus.protocol.membership.Member;
import org.caucus.protocol.vote.Settings;
import org.caucus.protocol.vote.Threshold;
import org.caucus.wallet.AccountSummary;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.account.AccountState;
import org.caucus.wallet.account.Charter;
import org.caucus.wallet.memory.Stamp;
import org.caucus.wallet.review.Note;
import org.jspecify.annotations.Nullable;

/** An account as {@code --json} gives it. A field that a command has nothing to say of is left out. */
record AccountJson(
        String name,
        Account.Kind kind,
        Address walletAddr,
        @Nullable Address membership,
        Address vote,
        @Nullable Address icaController,
        @OmittedIfNull @Nullable TxHash txHash,
        @OmittedIfNull @Nullable List<Member> members,
        @OmittedIfNull @Nullable List<Member> myPower,
        @OmittedIfNull @Nullable Threshold threshold,
        @OmittedIfNull @Nullable Settings settings,
        @OmittedIfNull @Nullable Charter daoDao,
        @OmittedIfNull @Nullable List<Coin> balances,
        @OmittedIfNull @Nullable List<String> restrictions,
        @OmittedIfNull @Nullable List<String> warnings,
        @OmittedIfNull @Nullable Stamp cached) {

    static AccountJson of(Account account) {
        return created(account, null);
    }

    static AccountJson created(Account account, @Nullable TxHash hash) {
        return new AccountJson(
                account.name(),
                account.kind(),
                account.wallet(),
                account.membership(),
                account.vote(),
                account.icaController(),
                hash,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    static AccountJson of(AccountSummary summary, Optional<Stamp> cached) {
        AccountState state = summary.state();
        Account account = state.account();
        Settings settings = state.constitution().settings();
        return new AccountJson(
                account.name(),
                account.kind(),
                account.wallet(),
                account.membership(),
                account.vote(),
                account.icaController(),
                null,
                state.constitution().listsAll() ? state.constitution().members() : null,
                state.constitution().listsAll() ? null : state.constitution().members(),
                settings.threshold(),
                settings,
                state.constitution().charter(),
                state.balances().list(),
                state.restrictions().all(),
                summary.warnings().stream().map(Note::text).toList(),
                cached.orElse(null));
    }
}
