# A secret remark.
format: 1
name: sample
title: A sample lab
pass-mark: 25
solution: secret-solution
machines:
  flat: {memory: 64KiB}
  secret-machine: {memory: 128KiB}
workloads:
  shown: {type: trace, machine: flat, file: traces/shown.trace}
  mix: {type: random, machine: flat, operations: 200, live: 20, sizes: 8-64}
  secret-trace: {type: trace, machine: secret-machine, file: traces/secret.trace}
  secret-mix: {type: random, machine: flat, seed: 987654321, operations: 100, sizes: 8-64}
criteria:
  - {id: valid, points: 10, check: valid, workloads: [shown, mix]}
  - {id: no-exception, points: 5, check: no-finding, kinds: [exception]}
  - {id: steps, points: 5, measure: steps-per-operation, workloads: [mix], at-most: 1000}
  - {id: basics, points: 10, check: basics, machine: flat}
  - id: secret-group
    hidden: true
    criteria:
      - {id: secret-one, points: 15, check: valid, workloads: [secret-trace]}
      - {id: secret-two, points: 5, check: valid, workloads: [secret-mix, mix]}
