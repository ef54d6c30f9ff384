format: 1
gate:
  benchmarks: total
  only-changed: false
  threshold: [5%, 'Cart=10%']
  param: {size: [10, 1000]}
