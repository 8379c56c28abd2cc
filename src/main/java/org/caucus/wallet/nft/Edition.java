package org.caucus.wallet.nft;

import java.util.List;
import java.util.stream.IntStream;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.proto.onft.Metadata;
import org.caucus.wallet.problem.Refusal;

/** The tokens that one transaction mints. */
public record Edition(List<Edition.Piece> pieces) {
    public record Piece(String id, String name, String picture) {
        Metadata metadata() {
            return Metadata.newBuilder()
                    .setName(name)
                    .setMediaUri(picture.isEmpty() ? NO_PICTURE : picture)
                    .build();
        }
    }

    public static final int MOST = 500;

    /** The module insists on a URI, and this is the one of nothing. */
    private static final String NO_PICTURE = "data:,";

    public static Edition single(String id, String name, String picture) {
        return new Edition(List.of(piece(id, name, picture)));
    }

    /** A run whose numbers follow the id and the name, and replace {@code {n}} in the picture's URI. */
    public static Edition numbered(String id, String name, String picture, int first, int count) {
        Refusal.about("Count", () -> count(Integer.toString(count)));
        Refusal.about("First number", () -> first(Integer.toString(first)));
        return new Edition(IntStream.range(first, first + count)
                .mapToObj(number -> piece(
                        id.strip() + number,
                        name.isBlank() ? "" : name.strip() + " " + number,
                        picture.replace("{n}", Integer.toString(number))))
                .toList());
    }

    public static int count(String typed) {
        int count = typed.strip().matches("[0-9]{1,9}") ? Integer.parseInt(typed.strip()) : 0;
        if (count < 1 || count > MOST) {
            throw new BadValueException(
                    "One transaction mints from 1 to " + MOST + " NFTs. Mint more in several runs.");
        }
        return count;
    }

    public static int first(String typed) {
        if (!typed.strip().matches("[0-9]{1,9}")) {
            throw new BadValueException("Give a whole number of up to nine digits.");
        }
        return Integer.parseInt(typed.strip());
    }

    public List<String> ids() {
        return pieces.stream().map(Piece::id).toList();
    }

    private static Piece piece(String id, String name, String picture) {
        return new Piece(
                Refusal.about("Id", () -> NftText.tokenId(id)),
                Refusal.about("Name", () -> NftText.bounded(name)),
                Refusal.about("Picture", () -> NftText.bounded(picture)));
    }
}
