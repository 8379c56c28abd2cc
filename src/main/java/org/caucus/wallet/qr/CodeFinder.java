package org.caucus.wallet.qr;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.ReaderException;
import com.google.zxing.Result;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.multi.qrcode.QRCodeMultiReader;
import com.google.zxing.qrcode.QRCodeReader;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the QR codes in a picture, and gives their texts. */
public final class CodeFinder {

    private static final Map<DecodeHintType, Boolean> ANYWHERE = Map.of(DecodeHintType.TRY_HARDER, true);
    private static final Map<DecodeHintType, Boolean> ALONE = Map.of(DecodeHintType.PURE_BARCODE, true);

    private static final int SMALLEST_SIDE = 200;
    private static final int TILE = 1000;

    private CodeFinder() {}

    /** Quickly, for a moving picture, of which the next may be better. */
    public static Set<String> glance(Picture picture) {
        Set<String> texts = read(picture);
        if (canBeHalved(picture) && texts.stream().noneMatch(Part::isOurs)) {
            texts.addAll(read(picture.halved()));
        }
        return texts;
    }

    /** At every scale, and then piece by piece, for a picture that is all there is. */
    public static Set<String> search(Picture picture) {
        Set<String> texts = read(picture);
        for (Picture smaller = picture; canBeHalved(smaller); ) {
            smaller = smaller.halved();
            texts.addAll(read(smaller));
        }
        if (texts.stream().noneMatch(Part::isOurs)) {
            tiles(picture).forEach(tile -> texts.addAll(read(tile.doubled())));
        }
        return texts;
    }

    private static boolean canBeHalved(Picture picture) {
        return Math.min(picture.width(), picture.height()) >= 2 * SMALLEST_SIDE;
    }

    /** They overlap by half, so a code of up to half a tile is whole in one of them. */
    private static Stream<Picture> tiles(Picture picture) {
        int width = Math.min(TILE, picture.width());
        int height = Math.min(TILE, picture.height());
        return starts(picture.height() - height)
                .flatMap(top -> starts(picture.width() - width).map(left -> picture.crop(left, top, width, height)));
    }

    private static Stream<Integer> starts(int last) {
        return Stream.concat(Stream.iterate(0, start -> start < last, start -> start + TILE / 2), Stream.of(last));
    }

    /** ZXing has three ways to look, and each finds codes that the others miss. */
    private static Set<String> read(Picture picture) {
        BinaryBitmap bitmap = new BinaryBitmap(new HybridBinarizer(picture.luminance()));
        Set<String> texts = new LinkedHashSet<>();
        texts.addAll(attempt(() -> Stream.of(new QRCodeMultiReader().decodeMultiple(bitmap, ANYWHERE))));
        for (Map<DecodeHintType, Boolean> hints : List.of(ANYWHERE, ALONE)) {
            if (texts.isEmpty()) {
                texts.addAll(attempt(() -> Stream.of(new QRCodeReader().decode(bitmap, hints))));
            }
        }
        return texts;
    }

    private interface Look {
        Stream<Result> results() throws ReaderException;
    }

    private static List<String> attempt(Look look) {
        try {
            return look.results().map(Result::getText).toList();
        } catch (ReaderException nothingLegible) {
            return List.of();
        }
    }
}
