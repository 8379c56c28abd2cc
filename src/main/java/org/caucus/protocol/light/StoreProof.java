package org.caucus.protocol.light;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import java.io.IOException;
import java.util.List;
import org.caucus.cosmos.BadValueException;
import org.caucus.cosmos.Bytes;
import org.caucus.cosmos.ProofStep;
import org.caucus.cosmos.proto.ics23.CommitmentProof;
import org.caucus.cosmos.proto.ics23.ExistenceProof;
import org.caucus.cosmos.proto.ics23.HashOp;
import org.caucus.cosmos.proto.ics23.InnerOp;
import org.caucus.cosmos.proto.ics23.LeafOp;
import org.caucus.cosmos.proto.ics23.LengthOp;

/**
 * That a Cosmos SDK chain stores a value under a key, by ICS-23: first up a module's IAVL tree, then up the tree of
 * modules.
 *
 * <p>A proof brings its own recipe for each hash. Each is held to exactly the shape that the tree has, as any slack would
 * let a part of some stored value pass for a node.
 */
public record StoreProof(ByteString key, ByteString value, List<ProofStep> steps) {

    private static final int HASH_BYTES = 32;
    private static final ByteString HASH_LENGTH = Bytes.fromHex("20");
    private static final LeafOp LEAF = LeafOp.newBuilder()
            .setHash(HashOp.SHA256)
            .setPrehashValue(HashOp.SHA256)
            .setLength(LengthOp.VAR_PROTO)
            .build();

    /** The start of an IAVL node's hash input is its height, size and version. */
    private record IavlNode(long height, long size, ByteString rest) {

        static IavlNode of(ByteString prefix) throws IOException {
            CodedInputStream in = prefix.newCodedInput();
            long height = in.readSInt64();
            long size = in.readSInt64();
            if (in.readSInt64() < 0) {
                throw new IOException();
            }
            return new IavlNode(height, size, prefix.substring(in.getTotalBytesRead()));
        }
    }

    private enum Tree {
        IAVL("ics23:iavl") {
            @Override
            boolean isLeaf(ByteString prefix) throws IOException {
                return prefix.startsWith(Merkle.LEAF)
                        && IavlNode.of(prefix).equals(new IavlNode(0, 1, ByteString.EMPTY));
            }

            @Override
            boolean isInner(InnerOp step, int level) throws IOException {
                IavlNode node = IavlNode.of(step.getPrefix());
                ByteString rest = node.rest();
                boolean siblingIsRight = rest.equals(HASH_LENGTH) && isSibling(step.getSuffix());
                boolean siblingIsLeft = step.getSuffix().isEmpty()
                        && rest.endsWith(HASH_LENGTH)
                        && isSibling(rest.substring(0, rest.size() - 1));
                return node.height() >= level && node.size() > 1 && (siblingIsRight || siblingIsLeft);
            }
        },
        SIMPLE("ics23:simple") {
            @Override
            boolean isLeaf(ByteString prefix) {
                return prefix.equals(Merkle.LEAF);
            }

            @Override
            boolean isInner(InnerOp step, int level) {
                int left = step.getPrefix().size() - Merkle.INNER.size();
                int right = step.getSuffix().size();
                return step.getPrefix().startsWith(Merkle.INNER)
                        && left + right == HASH_BYTES
                        && (left == 0 || right == 0);
            }
        };

        private final String type;

        Tree(String type) {
            this.type = type;
        }

        abstract boolean isLeaf(ByteString prefix) throws IOException;

        /** The leaf's parent is at level 1. */
        abstract boolean isInner(InnerOp step, int level) throws IOException;

        static boolean isSibling(ByteString bytes) {
            return bytes.size() == 1 + HASH_BYTES && bytes.startsWith(HASH_LENGTH);
        }
    }

    /** Refuses unless the state with that root has the value under the key in that module's store. */
    public void verify(String store, ByteString appHash) {
        if (steps.size() != 2 || key.isEmpty() || value.isEmpty()) {
            throw malformed();
        }
        ByteString storeRoot = root(Tree.IAVL, steps.get(0), key, value);
        if (!root(Tree.SIMPLE, steps.get(1), Bytes.utf8(store), storeRoot).equals(appHash)) {
            throw astray();
        }
    }

    private static ByteString root(Tree tree, ProofStep step, ByteString key, ByteString value) {
        try {
            ExistenceProof proof = CommitmentProof.parseFrom(step.data()).getExist();
            ByteString prefix = proof.getLeaf().getPrefix();
            if (!step.type().equals(tree.type)
                    || !proof.getLeaf()
                            .equals(LEAF.toBuilder().setPrefix(prefix).build())
                    || !tree.isLeaf(prefix)) {
                throw malformed();
            }
            if (!step.key().equals(key)
                    || !proof.getKey().equals(key)
                    || !proof.getValue().equals(value)) {
                throw astray();
            }
            ByteString hash =
                    Bytes.sha256(Bytes.join(prefix, Merkle.delimited(key), Merkle.delimited(Bytes.sha256(value))));
            for (int level = 1; level <= proof.getPathCount(); level++) {
                InnerOp inner = proof.getPath(level - 1);
                if (inner.getHash() != HashOp.SHA256 || !tree.isInner(inner, level)) {
                    throw malformed();
                }
                hash = Bytes.sha256(Bytes.join(inner.getPrefix(), hash, inner.getSuffix()));
            }
            return hash;
        } catch (IOException e) {
            throw malformed();
        }
    }

    private static BadValueException malformed() {
        return new BadValueException("The storage proof does not have the form of a Cosmos store's.");
    }

    private static BadValueException astray() {
        return new BadValueException("The storage proof does not lead from this key and value to the header's state.");
    }
}
