package org.caucus.bench;

import java.nio.file.Path;
import java.util.List;

/** One kind of work, measured beside its baseline in the same run. */
interface Benchmark {

    /** The word that picks it on the command line. */
    String name();

    /** @param folder empty, and deleted afterwards */
    List<Figure> measure(Path folder) throws Exception;
}
