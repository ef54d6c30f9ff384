format: 3
name: Warm forks
plugins: []
algorithms:
- label: ts
  solver: ts
- label: sa
  solver: sa
populations: []
datasets:
- label: study-9
  source: study-9
budgets:
- native
runs: 3
seed: 1
threads: 1
warmup: 0ms
timeout: 2min
heap: auto
timing: turns
precision: none
max-time: 10min
jmh:
  forks: 2
  warmup-iterations: 1
  warmup-time: 50ms
  iterations: 2
  time: 10ms
  seeds: auto
