format: 3
name: Real forks
algorithms: [ts, sa]
datasets: [study-9]
runs: 3
warmup: 0ms
precision: 90%
max-time: 1s
jmh: {forks: 2, warmup-iterations: 1, warmup-time: 50ms, iterations: 2, time: 10ms}
