package org.itinerarybench.inputs.internal;

/** What an option is for. The help has a group for each, in this order. */
public enum Purpose {
    OWN("Options"),
    WHAT_TO_RUN("What to run"),
    WHAT_TO_COMPARE("What to compare"),
    VERDICTS("Verdicts"),
    MEASURING("Measuring"),
    SLURM("Slurm"),
    TRIP("The trip"),
    HOURS("Opening hours"),
    PLACES("Reading places"),
    TRAVEL("Travel"),
    REPORT("The report"),
    HELP("Help"),
    /** Accepted, but left out of the help. */
    HIDDEN(""),
    /** Not accepted on a command line. */
    FILE_ONLY("");

    public final String heading;

    Purpose(String heading) {
        this.heading = heading;
    }

    /** Declares an option that takes any one text. */
    public Declaration option(String name, String label, String help) {
        return new Declaration("--" + name, name, this, Declaration.Kind.TEXT, label, help, text -> {});
    }
}
