package org.caucus.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.caucus.protocol.ibc.IbcChannel;
import org.caucus.protocol.notary.AssetType;
import org.caucus.protocol.vote.Choice;
import org.caucus.protocol.vote.Status;
import org.caucus.wallet.home.Preferences;
import org.caucus.wallet.notary.InfoPlan;
import org.caucus.wallet.qr.Density;
import org.caucus.wallet.review.Risk;
import org.caucus.wallet.words.Phrases;
import picocli.CommandLine;

/** Reads a constant in any case, and lists the constants as the rest of Caucus spells them. Picocli's list is in capitals. */
record Spelling<E extends Enum<E>>(Class<E> type) implements CommandLine.ITypeConverter<E> {

    static void teach(CommandLine commands) {
        Stream.of(
                        new Spelling<>(Risk.Code.class),
                        new Spelling<>(Choice.class),
                        new Spelling<>(Status.class),
                        new Spelling<>(AssetType.class),
                        new Spelling<>(InfoPlan.Sequel.class),
                        new Spelling<>(Density.class),
                        new Spelling<>(IbcChannel.Order.class),
                        new Spelling<>(Preferences.Theme.class))
                .forEach(spelling -> spelling.register(commands));
    }

    private void register(CommandLine commands) {
        commands.registerConverter(type, this);
    }

    @Override
    public E convert(String typed) {
        List<E> constants = List.of(type.getEnumConstants());
        return constants.stream()
                .filter(constant -> constant.name().equalsIgnoreCase(typed))
                .findFirst()
                .orElseThrow(() -> new CommandLine.TypeConversionException("'%s' is not one of %s."
                        .formatted(
                                typed,
                                Phrases.list(constants.stream()
                                        .map(constant -> constant.name().toLowerCase(Locale.ROOT))
                                        .toList()))));
    }
}
