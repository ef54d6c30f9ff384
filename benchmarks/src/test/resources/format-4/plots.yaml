format: 4
algorithms: [sa]
datasets: [study-9]
report:
  plots:
    - y=gap x=accepts
    - {y: runtime, x: venues}
