# The default: the five algorithms on the bundled datasets, in about two minutes.
format: 1
name: quick
algorithms: [ts, sa, ga, pso, aco]
populations: [10, 20]
datasets: [study-9, toronto-75]
budgets: [native]
runs: 30
warmup: 500ms
jmh:
  forks: 5
  warmup-iterations: 2
  warmup-time: 200ms
  iterations: 4
  time: 50ms
