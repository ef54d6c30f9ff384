name: A Python solver beside lns
algorithms:
  - lns
  - label: greedy
    command: [python3, solver.py, "{instance}", "{seed}", "{seconds}"]
datasets: [toronto-hours]
budgets: [time=2s]
runs: 5
jmh: {forks: 0}
