format: 4
algorithms: [ts]
datasets: [study-9]
report:
  style:
    font-size: 8pt
    figure-height: 2in
    colours: {Ours: '#d55e00'}
    labels: {gap: 'Gap (%)', study-9: Nine venues}
    figures: {'accuracy-*': {scale: log, limits: [0.1, 30]}}
