package org.caucus.engine.sqlite;

import com.google.protobuf.ByteString;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.caucus.chain.ChainException;
import org.sqlite.NativeLibraryNotFoundException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;

/** A connection to the sandbox's file, used by one thread at a time and only inside a transaction. */
public final class Database implements AutoCloseable {

    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration PAUSE = Duration.ofMillis(20);

    /** SQLite's default, which every sandbox's file has. */
    private static final int PAGE_SIZE = 4096;

    /** Each shape of search is a statement of its own, and a server's clients can make up shapes without end. */
    private static final int MAX_STATEMENTS = 64;

    interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Path file;
    private final Connection connection;
    private final Map<String, PreparedStatement> statements = new HashMap<>();

    private Database(Path file, Connection connection) {
        this.file = file;
        this.connection = connection;
    }

    public static Database open(Path file) {
        requireWholePages(file);
        WriteAheadLog.requireWhole(file);
        Database database = new Database(file, connect(file));
        try {
            Schema.upgrade(database, file);
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    /** SQLite would read the missing end of a page as zeros. While there is a log, that may hold the page. */
    private static void requireWholePages(Path file) {
        if (!Files.exists(WriteAheadLog.of(file)) && file.toFile().length() % PAGE_SIZE != 0) {
            throw Diagnosis.damaged(file);
        }
    }

    private static Connection connect(Path file) {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout((int) PATIENCE.toMillis());
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        // A transaction is acknowledged only once it would survive a power cut.
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setGetGeneratedKeys(false);
        for (long attempts = PATIENCE.dividedBy(PAUSE); ; attempts--) {
            try {
                SQLiteConnection connection = (SQLiteConnection) config.createConnection(
                        "jdbc:sqlite:" + file.toAbsolutePath().toUri());
                // Transactions are begun here. Otherwise the driver would try to begin one after every statement.
                connection.getConnectionConfig().setAutoCommit(false);
                return connection;
            } catch (UnsatisfiedLinkError e) {
                throw Diagnosis.lacksLibrary(file, e);
            } catch (SQLException e) {
                if (e.getCause() instanceof NativeLibraryNotFoundException) {
                    throw Diagnosis.lacksLibrary(file, e);
                }
                // SQLite does not wait when two processes switch a new file to WAL at the same moment.
                if (Diagnosis.kind(e) != SQLiteErrorCode.SQLITE_BUSY || attempts == 0) {
                    throw Diagnosis.of(file, e);
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    /** Runs the work on one snapshot of the file. */
    public <T> T read(Supplier<T> work) {
        return transaction("BEGIN", work);
    }

    /** Runs the work as the file's only writer. All of it is stored, or if it throws, none. */
    public <T> T write(Supplier<T> work) {
        return transaction("BEGIN IMMEDIATE", work);
    }

    private synchronized <T> T transaction(String begin, Supplier<T> work) {
        update(begin);
        boolean committed = false;
        try {
            T result = work.get();
            update("COMMIT");
            committed = true;
            return result;
        } finally {
            if (!committed) {
                rollBack();
            }
        }
    }

    private void rollBack() {
        try {
            update("ROLLBACK");
        } catch (ChainException alreadyUndone) {
            // After some errors, a full disk among them, SQLite has rolled back by itself.
        }
    }

    void update(String sql, Object... parameters) {
        try {
            prepare(sql, parameters).execute();
        } catch (SQLException e) {
            throw failed(sql, e);
        }
    }

    <T> List<T> select(String sql, Row<T> reader, Object... parameters) {
        try (ResultSet rows = prepare(sql, parameters).executeQuery()) {
            List<T> results = new ArrayList<>();
            while (rows.next()) {
                results.add(reader.read(rows));
            }
            return results;
        } catch (SQLException e) {
            throw failed(sql, e);
        }
    }

    <T> Optional<T> selectOne(String sql, Row<T> reader, Object... parameters) {
        return select(sql, reader, parameters).stream().findFirst();
    }

    static ByteString bytes(ResultSet row, String column) throws SQLException {
        byte[] bytes = row.getBytes(column);
        return bytes == null ? ByteString.EMPTY : ByteString.copyFrom(bytes);
    }

    ChainException damaged() {
        return Diagnosis.damaged(file);
    }

    private PreparedStatement prepare(String sql, Object... parameters) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            if (statements.size() >= MAX_STATEMENTS) {
                closeStatements();
            }
            statement = connection.prepareStatement(sql);
            statements.put(sql, statement);
        }
        for (int index = 0; index < parameters.length; index++) {
            Object parameter = parameters[index];
            statement.setObject(index + 1, parameter instanceof ByteString bytes ? bytes.toByteArray() : parameter);
        }
        return statement;
    }

    private void closeStatements() throws SQLException {
        List<PreparedStatement> open = List.copyOf(statements.values());
        statements.clear();
        for (PreparedStatement statement : open) {
            statement.close();
        }
    }

    /** The driver finalises a statement that has failed, so it is prepared anew next time. */
    private ChainException failed(String sql, SQLException cause) {
        statements.remove(sql);
        return Diagnosis.of(file, cause);
    }

    @Override
    public synchronized void close() {
        try {
            statements.clear();
            connection.close();
        } catch (SQLException e) {
            throw Diagnosis.of(file, e);
        }
    }
}
