repositories:
  units:
    entries: [bp, kb, kDa, mM, nM, µM, μM, mL, µl, μl, µg, μg, ng, nm, µm, μm, mmol, ms, rpm]
    lookup-only: no
    type: Unit
    examples:
      - 5 mM => 5 | mM/Unit
