package org.itinerarybench.datasets.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.itinerarybench.datasets.Place;
import org.itinerarybench.inputs.BadInputException;
import org.itinerarybench.solvers.Objective;
import org.itinerarybench.solvers.Problem;
import org.jspecify.annotations.Nullable;

/** What a reader found. The options that apply to every dataset then change it. */
public final class Draft {
    /** The start first, and the end last if it is elsewhere. */
    public final List<Site> sites = new ArrayList<>();

    public final Map<String, String> reading = new LinkedHashMap<>();
    public final List<String> warnings = new ArrayList<>();
    /** It runs once the options have been applied to the draft. */
    public Consumer<Problem.Builder> commutes = builder -> {};

    public boolean geographic = true;
    public double day = 480;
    public boolean returns;
    public Objective objective = Objective.FITNESS;
    public boolean endsElsewhere;
    public int days = 1;
    public @Nullable LocalDate date;

    /** False where times are plain numbers from 0, as in benchmark files. */
    public boolean timesOfDay = true;

    /** Adds the place that {@code --end} names, which may be the start. */
    public void endAt(Place end) {
        returns = true;
        endsElsewhere = !end.id().equals(sites.get(0).place().id());
        if (endsElsewhere) {
            sites.add(new Site(end, 0, 0));
        }
    }

    /** Refuses the input, or only warns if the doubt is {@code excused}. */
    public void doubt(String message, boolean excused) {
        if (!excused) {
            throw new BadInputException(message);
        }
        warnings.add(message);
    }

    /** The start and the venues. */
    public List<Site> withoutEnd() {
        return sites.subList(0, sites.size() - (endsElsewhere ? 1 : 0));
    }
}
