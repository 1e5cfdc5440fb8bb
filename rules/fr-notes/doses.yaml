repositories:
  units:
    entries: [UI, MUI, mUI, cp, cpr, càs, càc, gtte, gttes, cmHg, Giga]
    remove: [ns, nt]  # "nous" and "ont"
    examples:
      - 2cp et 4000UI => 2 | cp/Unit | et | 4000 | UI/Unit

  number-suffixes:
    entries: [
      amp, ampoule, ampoules, bouffée, bouffées, comprimé, comprimés, gél, gélule, gélules, goutte, gouttes, sachet,
      sachets, u, SA, PA, gr, litre, litres, heure, heures, jour, jours, jrs, sem, semaine, semaines,
    ]
    examples:
      - 2sachets pendant 7jours => 2 | sachets/Unit | pendant | 7 | jours

  dose-periods:
    entries: [j, jr, jour, nuit, 24h, sem, semaine, mois, an]
    examples:
      - 1 cp x 3/j => 1 | cp/Unit | x | 3/j/Frequency
      - 1gx2/jour, x2/j ou 3x/sem => 1 | g | x | 2/jour/Frequency | , | x | 2/j | ou | 3x/sem/Frequency

  clipped-dose-forms:
    entries: [amp., comp., cp., cpr., cps., fl., gél., gtt., gtte., gttes., inj., sach., supp.]
    examples:
      - sentences: [2 cp. Doliprane le soir.]
    counterexamples:
      - Doliprane 2 cp. Contrôle demain.

  giving-words:
    entries: [ajouter, avec, donné, donner, et, par, prend, prendre, pris, puis, reçoit, reçu, sous]
    examples:
      - sentences: [Il a reçu 1 amp. Spasfon et 2 cp. Doliprane.]

rules:
  - id: number-before-word
    description: A number is cut from a word that is written onto it. An ordinal keeps its ending.
    rule: if Alphanumeric spelled (1 to 4 digits, 3 or more small letters) then split before (letter preceded by digit)
    examples:
      - 3fois ou 2inj => 3 | fois | ou | 2 | inj

examples:
  - Kardégic 0,5 sachet 0-1-0 => Kardégic | 0,5 | sachet | 0-1-0/DoseScheme
