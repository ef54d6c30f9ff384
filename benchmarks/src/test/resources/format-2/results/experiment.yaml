format: 2
name: Two days
plugins: []
algorithms:
- label: ils
  solver: ils
- command:
  - echo
  - 'stops: 2 3 | 1'
  directory: .
  label: fixed
  parameters: {}
populations: []
datasets:
- label: places
  source: inputs/940c57dfbd4f1c9b/places.csv
  date: '2027-05-31'
  start: Hotel
  end: Station
  days: '2'
budgets:
- native
report:
  control:
  - ils
runs: 3
seed: 1
threads: 1
warmup: 0ms
timeout: 2min
heap: auto
timing: turns
jmh:
  forks: 2
  warmup-iterations: 1
  warmup-time: 10ms
  iterations: 2
  time: 10ms
  seeds: auto
