format: 1
extends: [pack.yaml]
models: {boundaries: boundaries.model}
