format: 3
name: quick
plugins: []
algorithms:
- label: ts
  solver: ts
populations:
- 10
- 20
datasets:
- label: study-9
  source: study-9
budgets:
- evaluations=50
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
  warmup-iterations: 2
  warmup-time: 200ms
  iterations: 4
  time: 50ms
  seeds: auto
