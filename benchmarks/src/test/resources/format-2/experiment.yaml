format: 2
name: Two days
algorithms:
  - ils
  - {label: fixed, command: [echo, "stops: 2 3 | 1"]}
datasets:
  - {source: places.csv, days: 2, date: 2027-05-31, start: Hotel, end: Station}
runs: 3
warmup: 0ms
jmh: {forks: 2, warmup-iterations: 1, warmup-time: 10ms, iterations: 2, time: 10ms}
report: {control: ils}
