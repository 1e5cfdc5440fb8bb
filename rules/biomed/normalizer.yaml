format: 1
kind: normalizer
name: biomed
description: Arrowsmith with its slips mended, for Greek letters, accents, British spelling and Latin plurals
extends: [spelling.yaml, plurals.yaml, characters.yaml]

examples:
  - TNF-α and TNF-alpha in Sjögren’s syndrome => tnf alpha and tnf alpha in sjogren syndrome
  - The odours of oedematous bronchi and their branches => the odor of edematous bronchus and their branch
