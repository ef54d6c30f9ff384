#!/usr/bin/env python3
"""Runs each kind of benchmark in fidelity/Kinds.java through plain JMH and through the gate, changed and unchanged.

Usage: scripts/check-fidelity.py [KIND...], after mvn package. It prints a row of docs/ci.md's table for each kind, and exits
with 1 if the gate missed twice the time, or raised a false alarm. Run nothing else meanwhile.
"""
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SOURCE = ROOT / "scripts/fidelity/Kinds.java"
JAR = Path(os.environ.get("JAR", ROOT / "benchmarks/target/itinerary-bench.jar"))
JMH = ["org/openjdk/jmh/jmh-core/1.37/jmh-core-1.37.jar", "net/sf/jopt-simple/jopt-simple/5.0.4/jopt-simple-5.0.4.jar",
       "org/apache/commons/commons-math3/3.6.1/commons-math3-3.6.1.jar"]
GENERATOR = "org/openjdk/jmh/jmh-generator-annprocess/1.37/jmh-generator-annprocess-1.37.jar"


def build():
    """Makes old.jar, same.jar and changed.jar in the current folder."""
    repository = Path.home() / ".m2/repository"
    libraries = [os.path.basename(shutil.copy(repository / jar, ".")) for jar in JMH]
    subprocess.run(["javac", "--add-modules", "jdk.incubator.vector", "-cp", os.pathsep.join(libraries), "-d", "classes", "-processorpath",
                    os.pathsep.join([str(repository / GENERATOR), *libraries]), SOURCE], check=True, capture_output=True)
    Path("manifest").write_text("Main-Class: org.openjdk.jmh.Main\nClass-Path: " + "\n  ".join(libraries) + "\n")
    Path("parallel.flags").write_text("-XX:+UseParallelGC\n")
    for side in "old", "same", "changed":
        Path(side).touch()
        subprocess.run(["jar", "cfm", side + ".jar", "manifest", side, "-C", "classes", "."], check=True)


def plain(kind, annotations, side):
    """The time of the benchmark and of each of a group's methods. JMH's default of 50 s for each phase is cut to 2 s."""
    shorter = [] if "SingleShot" in annotations else (
        ["-wi", "1", "-w", "2s"] * ("@Warmup" not in annotations) + ["-i", "1", "-r", "2s"] * ("@Measurement" not in annotations))
    subprocess.run(["java", "-jar", side + ".jar", rf"\.{kind}\.", "-f", "5" if "SingleShot" in annotations else "1", "-foe", "true",
                    "-rf", "json", "-rff", "plain.json", *shorter], check=True, capture_output=True)
    row = json.loads(Path("plain.json").read_text())[0]
    members = row["secondaryMetrics"].values() if "Scope.Group" in annotations else []
    return [metric["score"] ** (-1 if row["mode"] == "thrpt" else 1) for metric in [row["primaryMetric"], *members]]


def gate(kind, side):
    """Its worst time, its exit code, and its seconds."""
    start = time.time()
    done = subprocess.run(["java", "-jar", JAR, "gate", "--baseline", "old.jar", "--candidate", side + ".jar", "--benchmarks",
                           rf"\.{kind}\.", "--max-time", "10s", "--format", "json"], capture_output=True, text=True)
    times = [row for row in json.loads(done.stdout)["comparisons"] if row["metric"] == "time"]
    return max(times, key=lambda row: (row["verdict"] == "regressed", row["ratio"] or 0)), done.returncode, time.time() - start


def main():
    kinds = {name: annotations for annotations, name in re.findall(r"((?:^    @.*\n)*)    public static class (\w+)", SOURCE.read_text(), re.M)}
    wrong = 0
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        build()
        for kind in sys.argv[1:] or kinds:
            old = plain(kind, kinds[kind], "old")
            cells = []
            for side in "changed", "same":
                truth = max(now / before for now, before in zip(plain(kind, kinds[kind], side), old))
                row, code, seconds = gate(kind, side)
                right = code == 0 if side == "same" else truth < 2 or (code == 1 and row["verdict"] == "regressed")
                wrong += not right
                cells += [f"{truth:.2f}", f"{row['verdict']} {row['ratio'] or float('nan'):.2f}, by {row['forks']}, {seconds:.0f} s" + " (wrong)" * (not right)]
            print("| " + " | ".join([re.sub(r"\B([A-Z])", lambda letter: " " + letter[1].lower(), kind), *cells]) + " |", flush=True)
        os.chdir(ROOT)
    sys.exit(1 if wrong else 0)


main()
