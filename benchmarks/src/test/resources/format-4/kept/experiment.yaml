format: 4
name: Kept problems
plugins: []
algorithms:
- label: ts
  solver: ts
populations: []
datasets:
- label: places
  source: inputs/003992e670f164ca/places.csv
  start: Guest House
  end: Ferry Pier
  days: '2'
- label: city-520@4
  source: city-520@4
  speed: '12'
budgets:
- evaluations=40
runs: 2
seed: 1
threads: 1
warmup: 0ms
timeout: 2min
heap: auto
timing: turns
precision: none
max-time: 10min
jmh:
  forks: 0
  warmup-iterations: 4
  warmup-time: 200ms
  iterations: 5
  time: 200ms
  seeds: auto
