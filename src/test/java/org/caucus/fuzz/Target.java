package org.caucus.fuzz;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.util.List;

/** A parser, and what must hold of it whatever it is given. */
interface Target extends AutoCloseable {

    /** Sound documents, which the fuzzer changes. */
    List<ByteString> seeds();

    /**
     * Gives the parser one document. Whatever this throws is a finding.
     *
     * @return whether the parser took it, rather than refusing it as it should
     */
    boolean check(ByteString document);

    @Override
    default void close() throws IOException {}
}
