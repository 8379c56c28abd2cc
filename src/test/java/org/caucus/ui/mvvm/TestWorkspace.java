package org.caucus.ui.mvvm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.caucus.keys.Secret;
import org.caucus.testing.TestHome;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.offline.RequestReview;
import org.caucus.wallet.problem.Problem;
import org.caucus.wallet.qr.ImageReading;
import org.caucus.wallet.qr.Transfer;
import org.caucus.wallet.signing.PreparedTx;
import org.caucus.wallet.signing.Receipt;
import org.caucus.wallet.signing.Review;

/** A workspace with no window: work runs at once on the caller's thread, and the user agrees to everything. */
public final class TestWorkspace implements Background, Navigator, Dialogs, AutoCloseable {

    public final TestHome home;
    public final List<Route> routes = new ArrayList<>();
    public final List<String> news = new ArrayList<>();
    public final List<Review> reviews = new ArrayList<>();

    private Optional<Path> chosenFile = Optional.empty();

    public TestWorkspace(Path folder) {
        this.home = new TestHome(folder);
    }

    public Workspace get() {
        return new Workspace(home.caucus(), home.session(), this, this, open -> this);
    }

    /** Makes the screen and shows it. */
    public <S extends Screen> S show(Function<Workspace, S> screen) {
        S shown = screen.apply(get());
        shown.show();
        return shown;
    }

    public void userChooses(Path file) {
        chosenFile = Optional.of(file);
    }

    public static String problemOf(Screen screen) {
        return screen.activity().problem().map(Problem::message).orElse("");
    }

    @Override
    public <T> Runnable run(Supplier<T> work, Consumer<T> onSuccess, Consumer<Throwable> onFailure) {
        T result;
        try {
            result = work.get();
        } catch (RuntimeException failure) {
            onFailure.accept(failure);
            return () -> {};
        }
        onSuccess.accept(result);
        return () -> {};
    }

    @Override
    public void go(Route route) {
        routes.add(route);
    }

    @Override
    public void connect(String network, Route route) {
        routes.add(route);
    }

    @Override
    public void announce(String text) {
        news.add(text);
    }

    @Override
    public <T> void sign(Supplier<PreparedTx<T>> prepare, Consumer<Receipt<T>> onConfirmed) {
        PreparedTx<T> prepared = prepare.get();
        reviews.add(prepared.review());
        onConfirmed.accept(home.session()
                .transactions()
                .submit(prepared.accepting(prepared.review().assessment().toAccept())));
    }

    @Override
    public void signRequest(RequestReview review, Consumer<Path> onSaved) {
        Path file = chosenFile.orElseThrow();
        home.caucus()
                .offlineSigner()
                .sign(review, review.assessment().toAccept())
                .write(file);
        onSaved.accept(file);
    }

    @Override
    public List<Path> chooseFilesToOpen(String title) {
        return chosenFile.stream().toList();
    }

    @Override
    public void showCode(Transfer transfer, String heading, String nextStep) {
        news.add(nextStep);
    }

    @Override
    public void readCode(Consumer<CaucusFile> onRead) {
        chosenFile.ifPresent(image -> onRead.accept(ImageReading.fileIn(List.of(image))));
    }

    @Override
    public void unlock(Runnable onUnlocked) {
        home.caucus().keyring().unlock(Secret.of(TestHome.PASSWORD));
        onUnlocked.run();
    }

    @Override
    public void confirm(String question, String consequence, String verb, Runnable onConfirmed) {
        onConfirmed.run();
    }

    @Override
    public Optional<Path> chooseFileToOpen(String title) {
        return chosenFile;
    }

    @Override
    public Optional<Path> chooseFileToSave(String title, String suggestedName) {
        return chosenFile;
    }

    @Override
    public void close() {
        home.close();
    }

    @Override
    public void caution(String text) {
        announce(text);
    }
}
