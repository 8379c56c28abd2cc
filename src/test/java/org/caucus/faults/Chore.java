package org.caucus.faults;

/** A kind of work in numbered steps, whose progress can be read from the disk alone. */
interface Chore {

    String name();

    /** Does what the step needs beforehand, harmlessly if that is done already, and gives the step itself. */
    Runnable prepare(Office office, int step);

    /** How many steps have been done. It fails unless the disk holds exactly what so many whole steps leave. */
    int progress(Office office);
}
