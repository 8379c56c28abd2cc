package org.caucus.fuzz;

import com.google.protobuf.ByteString;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.caucus.cosmos.Bytes;
import org.caucus.keys.disk.DiskException;
import org.caucus.wallet.files.CaucusFile;
import org.caucus.wallet.problem.Refusal;
import org.caucus.wallet.qr.Density;
import org.caucus.wallet.qr.ImageReading;
import org.caucus.wallet.qr.Symbol;
import org.caucus.wallet.qr.Transfer;

/** Images of QR codes. Java decodes them, and Caucus bounds their size and lays a GIF's frames over each other. */
final class QrImageTarget implements Target {

    private static final int BORDER = 4;
    private static final int SCALE = 2;
    private static final Expected REFUSAL_OR_TOO_LARGE = new Expected(List.of(Refusal.class, DiskException.class));

    private final Path file;

    QrImageTarget(Path folder) {
        this.file = folder.resolve("code.png");
    }

    /** They are small, so that most changes fall on their headers. */
    @Override
    public List<ByteString> seeds() {
        Symbol code = Transfer.of(CaucusFile.parse("the seed", Bytes.utf8("[]").toByteArray()))
                .frames(Density.HIGH)
                .symbol(0);
        int side = code.size() + 2 * BORDER;
        BufferedImage image = new BufferedImage(side * SCALE, side * SCALE, BufferedImage.TYPE_BYTE_BINARY);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                image.setRGB(x, y, isBlack(code, x / SCALE - BORDER, y / SCALE - BORDER) ? 0 : -1);
            }
        }
        BufferedImage corner = image.getSubimage(0, 0, 8, 8);
        return List.of(encoded(image, "png"), encoded(corner, "png"), encoded(corner, "gif"), encoded(corner, "jpeg"));
    }

    @Override
    public boolean check(ByteString document) {
        return REFUSAL_OR_TOO_LARGE.passes(() -> ImageReading.fileIn(List.of(Fixtures.write(file, document))));
    }

    private static boolean isBlack(Symbol code, int x, int y) {
        return Math.min(x, y) >= 0 && Math.max(x, y) < code.size() && code.isBlack(x, y);
    }

    private static ByteString encoded(BufferedImage image, String format) {
        ByteString.Output out = ByteString.newOutput();
        try {
            ImageIO.write(image, format, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteString();
    }
}
