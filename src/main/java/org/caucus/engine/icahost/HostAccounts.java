package org.caucus.engine.icahost;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.Optional;
import org.caucus.chain.ErrorCode;
import org.caucus.cosmos.Address;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.proto.channel.IdentifiedChannel;
import org.caucus.cosmos.proto.channel.State;
import org.caucus.engine.auth.Auth;
import org.caucus.engine.core.Context;
import org.caucus.engine.core.Failure;
import org.caucus.engine.ibc.Channels;
import org.caucus.engine.ibc.Ibc;
import org.caucus.engine.store.KvStore;
import org.caucus.protocol.ica.ChannelMetadata;
import org.caucus.protocol.ica.Encoding;

/** The host's half of a handshake: it checks the offer, and finds or makes the controller's account. */
final class HostAccounts {

    private final Auth auth;

    HostAccounts(Auth auth) {
        this.auth = auth;
    }

    /** ibc-go's derivation. The two hashes are from the header of the block that makes the account. */
    static ByteString derive(String connection, String controllerPort, ByteString appHash, ByteString dataHash) {
        ByteString base = hash(Bytes.utf8("module"), Bytes.utf8(InterchainHost.MODULE + "\0icahost-accounts"));
        return hash(base, Bytes.join(Bytes.utf8(connection + controllerPort), appHash, dataHash));
    }

    /** Gives the offer back, with the account's address. */
    ChannelMetadata accept(Context context, IdentifiedChannel channel) {
        ChannelMetadata offer = ChannelMetadata.parse(channel.getVersion())
                .orElseThrow(() -> new Failure(
                        ErrorCode.UNKNOWN_DATA_TYPE, "cannot unmarshal ICS-27 interchain accounts metadata"));
        check(offer);
        String port = channel.getCounterparty().getPortId();
        activeChannels(context)
                .get(Bytes.utf8(port))
                .map(id -> Channels.load(context, channel.getPortId(), id.toStringUtf8()))
                .filter(active -> active.getState() != State.STATE_CLOSED)
                .ifPresent(active -> {
                    throw new Failure(
                            ErrorCode.CHANNEL_ALREADY_ACTIVE,
                            "existing active channel %s for portID %s must be STATE_CLOSED"
                                    .formatted(active.getChannelId(), channel.getPortId()));
                });
        return offer.withAddress(accountOf(context, port).toString());
    }

    void activate(Context context, IdentifiedChannel channel) {
        activeChannels(context).set(channel.getCounterparty().getPortIdBytes(), channel.getChannelIdBytes());
    }

    private Address accountOf(Context context, String port) {
        KvStore accounts = context.store(InterchainHost.NAME).prefixed(Bytes.utf8("account/"));
        Optional<ByteString> known = accounts.get(Bytes.utf8(port));
        if (known.isPresent()) {
            return Address.of(context.chain().prefix(), known.get());
        }
        // The sandbox has no headers. Hashes of the chain and the height make runs repeatable.
        String block = context.chain().chainId() + "/" + context.block().height();
        Address account = Address.of(
                context.chain().prefix(),
                derive(
                        Ibc.CONNECTION,
                        port,
                        Bytes.sha256(Bytes.utf8("app/" + block)),
                        Bytes.sha256(Bytes.utf8("data/" + block))));
        auth.createInterchain(context, account, port);
        accounts.set(Bytes.utf8(port), account.bytes());
        return account;
    }

    /** Like ibc-go up to 8, it checks the host's connection id instead of correcting it, so a handshake can stall. */
    private static void check(ChannelMetadata offer) {
        if (Encoding.named(offer.encoding()).isEmpty()) {
            throw new Failure(ErrorCode.INVALID_CODEC, "unsupported encoding format " + offer.encoding());
        }
        if (!offer.txType().equals(ChannelMetadata.TX_TYPE)) {
            throw new Failure(ErrorCode.UNKNOWN_DATA_TYPE, "unsupported transaction type " + offer.txType());
        }
        for (String connection : List.of(offer.controllerConnectionId(), offer.hostConnectionId())) {
            if (!connection.equals(Ibc.CONNECTION)) {
                throw new Failure(ErrorCode.INVALID_CONNECTION, "expected " + Ibc.CONNECTION + ", got " + connection);
            }
        }
        if (!offer.version().equals(ChannelMetadata.VERSION)) {
            throw new Failure(
                    ErrorCode.INVALID_ICA_VERSION, "expected " + ChannelMetadata.VERSION + ", got " + offer.version());
        }
    }

    private static KvStore activeChannels(Context context) {
        return context.store(InterchainHost.NAME).prefixed(Bytes.utf8("active/"));
    }

    private static ByteString hash(ByteString type, ByteString key) {
        return Bytes.sha256(Bytes.sha256(type).concat(key));
    }
}
