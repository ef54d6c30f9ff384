"""A solver in Python: randomised greedy days, again and again. Usage: solver.py INSTANCE SEED SECONDS"""
import json, random, sys, time

end = time.monotonic() + float(sys.argv[3])
problem = json.load(open(sys.argv[1], encoding="utf-8"))
random.seed(int(sys.argv[2]))
places, legs, home, length = (problem[key] for key in ("places", "commutes", "final_legs", "day"))


def plan_day(day, unvisited):
    stops, clock, commute, at = [], 0, 0, 0
    while True:
        options = [(places[to]["rating"] * random.uniform(0.7, 1) / (1 + start - clock + legs[at][to]), to, start)
                   for to in sorted(unvisited) if legs[at][to] is not None and home[to] is not None
                   for first, last in places[to]["starts"][day]
                   if (start := max(first, clock + legs[at][to])) <= min(last, length - places[to]["duration"] - home[to])]
        if not options:
            break
        _, to, start = max(options)
        clock, commute, at = start + places[to]["duration"], commute + legs[at][to], to
        stops.append(to)
        unvisited.remove(to)
    ratings, visit = (sum(places[stop][key] for stop in stops) for key in ("rating", "duration"))
    fitness = ratings / max(1, len(stops)) * visit / (length + commute + home[at])
    return stops, ratings if problem["objective"] == "score" else fitness


best = -1
while best < 0 or time.monotonic() < end:
    unvisited = set(range(1, len(places)))
    days, values = zip(*(plan_day(day, unvisited) for day in range(problem["days"])))
    if sum(values) > best:
        best = sum(values)
        print("stops:", " | ".join(" ".join(places[stop]["id"] for stop in stops) for stops in days), flush=True)
