format: 1
extends: [pack.yaml]
models: {tagger: tagger.model, boundaries: boundaries.model}
