package org.itinerarybench.benchmarks.reach;

import java.util.EnumSet;
import java.util.Set;

/** How code may get at a file that it does not name. Each says why a benchmark is measured in doubt. */
enum Way {
    READING("reads files"),
    LOADING("loads classes by name"),
    /** The project's own code may work out any name. A library only gets those that it is given or finds. */
    OWN_READING("reads files"),
    OWN_LOADING("loads classes by name");

    final String doing;

    Way(String doing) {
        this.doing = doing;
    }

    /** What it comes to in the project's own code, where whatever can load a class can also read a file. */
    Set<Way> own() {
        return this == READING ? EnumSet.of(READING, OWN_READING) : EnumSet.allOf(Way.class);
    }
}
