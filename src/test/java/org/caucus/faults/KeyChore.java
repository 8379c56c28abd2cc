package org.caucus.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.caucus.keys.NewKey;
import org.caucus.keys.Secret;
import org.caucus.keys.phrase.HdPath;
import org.caucus.keys.phrase.RecoveryPhrase;
import org.caucus.keys.store.KeyEntry;
import org.caucus.keys.store.Keystore;
import org.caucus.keys.store.MasterKey;
import org.caucus.testing.TestHome;
import org.caucus.wallet.keyring.Identity;
import org.caucus.wallet.keyring.Keyring;

/** Each step is one change to the keystore. */
enum KeyChore implements Chore {
    KEY_FROM_PHRASE {
        @Override
        public Runnable prepare(Office office, int step) {
            NewKey key = derived(step);
            return () -> office.caucus().keyring().add(keyName(step), key);
        }

        @Override
        public int progress(Office office) {
            return keysFromTheFirst(office, KeyChore::derived);
        }
    },

    KEY_IMPORT {
        @Override
        public Runnable prepare(Office office, int step) {
            NewKey key = key(step);
            return () -> office.caucus().keyring().add(keyName(step), key);
        }

        @Override
        public int progress(Office office) {
            return keysFromTheFirst(office, this::key);
        }
    },

    /** The next key is added before this one goes, so the lowest that is left tells the progress. */
    KEY_REMOVAL {
        @Override
        public Runnable prepare(Office office, int step) {
            Keyring keyring = office.caucus().keyring();
            IntStream.of(step, step + 1)
                    .filter(number -> keyring.isFree(keyName(number)))
                    .forEach(number -> keyring.add(keyName(number), key(number)));
            Identity doomed = office.session().identity(keyName(step));
            return () -> keyring.remove(doomed);
        }

        @Override
        public int progress(Office office) {
            List<Integer> left = keys(office).stream()
                    .map(key -> Integer.parseInt(key.name().substring(name().length() + 1)))
                    .toList();
            assertThat(left).hasSizeLessThanOrEqualTo(2).isSorted();
            return left.isEmpty() ? 0 : left.get(0);
        }
    },

    PASSWORD_CHANGE {
        @Override
        public Runnable prepare(Office office, int step) {
            return () -> office.caucus().keyring().changePassword(Office.password(step), Office.password(step + 1));
        }

        @Override
        public int progress(Office office) {
            return office.unlock();
        }
    },

    /** Each backup has two keys, which must come together. */
    RESTORE {
        @Override
        public Runnable prepare(Office office, int step) {
            Keystore other = new Keystore(office.folder().resolve("other/keystore-" + step), TestHome.CHEAP);
            Path backup = office.folder().resolve("other/backup");
            try (MasterKey master = other.unlock(Office.password(0))) {
                IntStream.of(2 * step, 2 * step + 1)
                        .skip(other.entries().size())
                        .forEach(number -> other.add(keyName(number), key(number), master));
                other.backUp(backup, master);
            }
            return () -> office.caucus().keyring().restore(backup, Office.password(0));
        }

        @Override
        public int progress(Office office) {
            int restored = keysFromTheFirst(office, this::key);
            assertThat(restored).isEven();
            return restored / 2;
        }
    };

    String keyName(int number) {
        return name() + " " + number;
    }

    NewKey key(int number) {
        return Office.keyOf(keyName(number));
    }

    List<KeyEntry> keys(Office office) {
        return new Keystore(office.caucus().home().keystore(), TestHome.CHEAP)
                .entries().stream().filter(key -> key.name().startsWith(name())).toList();
    }

    /** Counts this chore's keys, which must be the right ones, with none missing in between. */
    int keysFromTheFirst(Office office, IntFunction<NewKey> expected) {
        List<KeyEntry> keys = keys(office);
        for (int number = 0; number < keys.size(); number++) {
            assertThat(keys.get(number).name()).isEqualTo(keyName(number));
            assertThat(keys.get(number).addressOn("caucus"))
                    .contains(expected.apply(number).address("caucus"));
        }
        return keys.size();
    }

    private static NewKey derived(int index) {
        return RecoveryPhrase.parse(Secret.of("abandon ".repeat(11) + "about"))
                .derive(HdPath.parse("m/44'/118'/0'/0/" + index), Secret.of(""));
    }
}
