package org.caucus.chain;

import java.util.List;
import org.caucus.cosmos.BadValueException;

/**
 * A search for the transactions that meet all of some conditions.
 *
 * @param page counted from 1
 */
public record TxSearch(List<Condition> conditions, int page, int pageSize, boolean newestFirst) {

    public static final int MAX_PAGE_SIZE = 100;

    public TxSearch {
        conditions = List.copyOf(conditions);
        if (conditions.isEmpty() || page < 1 || pageSize < 1 || pageSize > MAX_PAGE_SIZE) {
            throw new BadValueException("A search needs a condition, a page from 1, and a page size from 1 to 100.");
        }
    }
}
