package org.caucus.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Coins;
import org.caucus.cosmos.proto.bank.MsgSend;
import org.caucus.keys.disk.TextFile;
import org.caucus.keys.store.Backup;
import org.caucus.keys.store.KeyEntry;
import org.caucus.keys.store.Keystore;
import org.caucus.keys.store.MasterKey;
import org.caucus.protocol.cw.CosmosMsg;
import org.caucus.testing.TestHome;
import org.caucus.wallet.account.Account;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.files.ProposalFile;
import org.caucus.wallet.files.SignedTransaction;
import org.caucus.wallet.files.SigningRequest;
import org.caucus.wallet.history.History;
import org.caucus.wallet.keyring.Keyring;
import org.caucus.wallet.proposal.Draft;
import org.caucus.wallet.signing.PreparedTx;

/** Each step writes a file that tells the step's number. An even step makes a new file, and an odd one replaces it. */
enum ExportChore implements Chore {
    PROPOSAL_FILE {
        @Override
        public Runnable prepare(Office office, int step) {
            CosmosMsg payment = CosmosMsg.send(Office.addressOf(name()), Coins.of(Coin.of(1, "ucau")));
            ProposalFile proposal =
                    ProposalFile.of(new Draft(Integer.toString(step), "", Collections.nCopies(200, payment)));
            return () -> proposal.write(file(office, step));
        }

        @Override
        int stepIn(Office office, Path file) {
            ProposalFile proposal = CaucusFile.read(file, ProposalFile.class);
            assertThat(proposal.messages()).hasSize(200);
            return Integer.parseInt(proposal.title());
        }
    },

    REQUEST_FILE {
        @Override
        public Runnable prepare(Office office, int step) {
            PreparedTx<?> payment = payment(office, step);
            return () -> office.session().requests().export(payment, file(office, step));
        }

        @Override
        int stepIn(Office office, Path file) {
            SigningRequest request = CaucusFile.read(file, SigningRequest.class);
            request.verify();
            return stepOf(request);
        }
    },

    SIGNED_FILE {
        @Override
        public Runnable prepare(Office office, int step) {
            SignedTransaction signed = office.sign(office.request(payment(office, step)));
            return () -> signed.write(file(office, step));
        }

        @Override
        int stepIn(Office office, Path file) {
            SignedTransaction signed = CaucusFile.read(file, SignedTransaction.class);
            signed.verify();
            return stepOf(signed.request());
        }
    },

    /** The account has had one gift from the faucet for each step. */
    HISTORY_CSV {
        @Override
        public Runnable prepare(Office office, int step) {
            Account archive = office.account("Archive");
            if (office.balance(archive.wallet()) / Audit.GIFT == step) {
                office.session().sandbox().faucet(archive.wallet());
            }
            History history = office.session().histories().read(archive, progress -> {});
            return () -> history.exportTo(file(office, step));
        }

        @Override
        int stepIn(Office office, Path file) {
            String text = TextFile.read(file);
            assertThat(text).endsWith("\n");
            return (int) text.lines().filter(row -> row.contains("CAU")).count() - 1;
        }
    },

    /** The keystore has one watched address for each step. */
    BACKUP_FILE {
        @Override
        public Runnable prepare(Office office, int step) {
            Keyring keyring = office.caucus().keyring();
            if (keyring.isFree(name() + step)) {
                keyring.watch(name() + step, Office.addressOf(name() + step));
            }
            return () -> keyring.backUp(file(office, step));
        }

        @Override
        int stepIn(Office office, Path file) {
            Path scratch = office.folder().resolve("other/restored");
            scratch.toFile().delete();
            Keystore restored = new Keystore(scratch, TestHome.CHEAP);
            try (MasterKey master = restored.unlock(Office.password(0))) {
                Office.passwordOf(password -> {
                    try (Backup backup = Backup.open(file, password)) {
                        restored.restore(backup, master);
                    }
                });
            }
            List<String> names = restored.entries().stream().map(KeyEntry::name).toList();
            assertThat(names).containsAll(TransactionChore.SIGNERS);
            return (int) names.stream().filter(key -> key.startsWith(name())).count() - 1;
        }
    };

    /** Reads the whole file. */
    abstract int stepIn(Office office, Path file);

    @Override
    public int progress(Office office) {
        int done = 0;
        while (Files.exists(file(office, done))) {
            int step = stepIn(office, file(office, done));
            assertThat(step).as("the step in %s", file(office, done)).isIn(done, done + 1);
            done = step + 1;
            if (step % 2 == 0) {
                break;
            }
        }
        return done;
    }

    Path file(Office office, int step) {
        return office.exports().resolve(name() + "-" + step / 2);
    }

    PreparedTx<?> payment(Office office, int step) {
        office.discardRequests("clerk");
        return office.payment("clerk", Office.addressOf(name()), step + 1);
    }

    private static int stepOf(SigningRequest request) {
        try {
            MsgSend payment =
                    MsgSend.parseFrom(request.content().messages().get(0).getValue());
            return Integer.parseInt(payment.getAmount(0).getAmount()) - 1;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
