package org.caucus.ui.staking;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.caucus.ui.mvvm.Background;
import org.caucus.wallet.nft.NftDetails;
import org.caucus.wallet.nft.OnftReader;
import org.caucus.wallet.nft.Picture;
import org.caucus.wallet.nft.Pictures;
import org.caucus.wallet.problem.Problem;

/**
 * The names and pictures of the tiles in view. Names are read in batches and pictures a few at a time, the latest asked
 * for first, so what has scrolled past is never fetched. It is used from the JavaFX thread only.
 */
final class Thumbnails {
    /** What a tile shows of a token. The remark says why its picture is missing. */
    record Face(String name, Optional<Image> image, String remark) {}

    /** More than the largest screen shows, and 50 MB if each has a picture. */
    private static final int MOST_KEPT = 600;

    private static final int BATCH = 50;
    private static final int PICTURES_AT_ONCE = 3;
    private static final String WITHHELD = "The picture is on a server, which has not been asked.";
    private static final Face UNKNOWN = new Face("", Optional.empty(), "");

    /** All that is known of one collection. Work that ends after another was opened goes to a shelf that nobody reads. */
    private static final class Shelf {
        final String collection;
        final Map<String, Face> faces = new LinkedHashMap<>(MOST_KEPT, 1, true);
        final Map<String, NftDetails> awaitingPicture = new HashMap<>();
        final Deque<String> wanted = new ArrayDeque<>();
        boolean reading;
        boolean remoteAllowed;

        Shelf(String collection) {
            this.collection = collection;
        }

        void keep(String id, Face face) {
            faces.put(id, face);
            if (faces.size() > MOST_KEPT) {
                String eldest = faces.keySet().iterator().next();
                faces.remove(eldest);
                awaitingPicture.remove(eldest);
            }
        }
    }

    private final Background background;
    private final OnftReader module;
    private final Pictures pictures = new Pictures();
    private final BooleanProperty withholding = new SimpleBooleanProperty();
    private Shelf shelf = new Shelf("");
    private Runnable arrived = () -> {};
    private int loading;
    private boolean scheduled;

    Thumbnails(Background background, OnftReader module) {
        this.background = background;
        this.module = module;
    }

    /** Whether a picture was left on its server for want of the user's leave. */
    ReadOnlyBooleanProperty withholding() {
        return withholding;
    }

    /** The listener asks again for the tiles in view, which keeps the work going. */
    void onArrival(Runnable listener) {
        arrived = listener;
    }

    /** The leave to ask servers is for one collection. */
    void showing(Optional<String> collection) {
        collection.filter(id -> !id.equals(shelf.collection)).ifPresent(this::startAnew);
    }

    void allowRemote() {
        startAnew(shelf.collection);
        shelf.remoteAllowed = true;
        arrived.run();
    }

    /** What is known now. The rest is fetched. */
    Face of(String id) {
        Face known = shelf.faces.get(id);
        if (known == null || shelf.awaitingPicture.containsKey(id)) {
            shelf.wanted.remove(id);
            shelf.wanted.push(id);
            if (shelf.wanted.size() > BATCH) {
                shelf.wanted.removeLast();
            }
            schedule();
        }
        return known == null ? UNKNOWN : known;
    }

    private void startAnew(String collection) {
        shelf = new Shelf(collection);
        withholding.set(false);
    }

    /** After the layout, so that all of its tiles go into one batch. */
    private void schedule() {
        if (!scheduled) {
            scheduled = true;
            Platform.runLater(() -> {
                scheduled = false;
                readNames(shelf);
                loadPictures(shelf);
            });
        }
    }

    private void readNames(Shelf from) {
        List<String> ids =
                from.wanted.stream().filter(id -> !from.faces.containsKey(id)).toList();
        if (from.reading || ids.isEmpty()) {
            return;
        }
        from.reading = true;
        Consumer<List<NftDetails>> keep = found -> {
            from.reading = false;
            ids.forEach(id -> from.keep(id, UNKNOWN));
            found.forEach(token -> {
                from.keep(token.id(), new Face(token.name(), Optional.empty(), ""));
                from.awaitingPicture.put(token.id(), token);
            });
            arrived.run();
        };
        // A node that is away is reported by the screen, whose next reading has the tiles ask again.
        background.run(() -> module.details(from.collection, ids), keep, failure -> from.reading = false);
    }

    private void loadPictures(Shelf from) {
        boolean remoteAllowed = from.remoteAllowed;
        for (String id : from.wanted) {
            NftDetails token = loading < PICTURES_AT_ONCE ? from.awaitingPicture.remove(id) : null;
            if (token != null) {
                loading++;
                background.run(
                        () -> face(token, pictures.load(token.picture(), remoteAllowed)),
                        face -> take(from, id, face),
                        failure -> take(
                                from,
                                id,
                                new Face(
                                        token.name(),
                                        Optional.empty(),
                                        Problem.of(failure).message())));
            }
        }
    }

    private void take(Shelf from, String id, Face face) {
        loading--;
        from.keep(id, face);
        if (from.equals(shelf) && face.remark().equals(WITHHELD)) {
            withholding.set(true);
        }
        arrived.run();
    }

    private static Face face(NftDetails token, Picture picture) {
        if (picture instanceof Picture.Thumbnail thumbnail) {
            WritableImage image = new WritableImage(Picture.SIDE, Picture.SIDE);
            image.getPixelWriter()
                    .setPixels(
                            0,
                            0,
                            Picture.SIDE,
                            Picture.SIDE,
                            PixelFormat.getIntArgbInstance(),
                            thumbnail.pixels(),
                            Picture.SIDE);
            return new Face(token.name(), Optional.of(image), "");
        }
        return new Face(
                token.name(), Optional.empty(), picture instanceof Picture.Missing missing ? missing.why() : WITHHELD);
    }
}
