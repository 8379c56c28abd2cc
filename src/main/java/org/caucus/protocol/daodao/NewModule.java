package org.caucus.protocol.daodao;

import com.google.protobuf.ByteString;
import java.util.List;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Coin;
import org.caucus.cosmos.Uint64;
import org.caucus.protocol.json.Named;
import org.caucus.protocol.json.Union;
import org.jspecify.annotations.Nullable;

/** A contract that a DAO is to create and make a part of itself. */
public record NewModule(
        Uint64 codeId,
        ByteString msg,
        NewModule.@Nullable Admin admin,
        @Nullable List<Coin> funds,
        String label) {

    /** Who may replace its code. */
    @Union
    public sealed interface Admin {

        @Named("address")
        record Other(Address addr) implements Admin {}

        record CoreModule() implements Admin {}
    }
}
