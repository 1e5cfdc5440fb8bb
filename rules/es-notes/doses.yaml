repositories:
  units:
    entries: [UI, MUI, mUI, µUI, μUI, Kg, lpm, rpm, mgr, mmHG, Fr, Ch]
    examples:
      - 80lpm y 4000UI => 80 | lpm/Unit | y | 4000 | UI/Unit

  number-suffixes:
    entries: [
      amp, ampolla, ampollas, comp, comprimido, comprimidos, cp, gota, gotas, puff, u, sobres, cms, grs, litro, litros,
      hr, hrs, hora, horas, día, días, dia, dias, sem, semana, semanas, mes, meses, año, años,
    ]
    examples:
      - 20gotas durante 7días => 20 | gotas/Unit | durante | 7 | días

  dose-periods:
    entries: [d, día, dia, noche, 24h, sem, semana, mes, año]
    examples:
      - 3/día o 2x/semana => 3/día/Frequency | o | 2x/semana/Frequency

  clipped-dose-forms:
    entries: [amp., cáp., cáps., caps., comp., comps., cp., gtas., gts., iny., sob., tab., tabl.]
    examples:
      - sentences: [1 comp. Paracetamol cada noche.]
    counterexamples:
      - Paracetamol 1 comp. Control en un mes.

  giving-words:
    entries: [administra, administran, administrar, añadir, con, dar, pauta, recibe, recibió, toma, tomar, "y"]
    examples:
      - sentences: [Recibe 1 amp. Nolotil y 2 comp. Paracetamol.]

transducers:
  - id: every-so-many-hours
    description: '"c/8h" is short for "cada 8 horas".'
    spelled: >
      "c/", (1 to 2 digits, optional (minus, 1 to 2 digits), optional [horas, hrs, hr, hs, h, días, dias, d, sem, min])
      or @dose-periods
    ignore-case: yes
    not-after: letter or digit or one of "/°º"
    not-before: letter or digit
    type: Frequency
    priority: 1
    examples:
      - 1g c/8h o c/6-8 horas => 1 | g | c/8h/Frequency | o | c/6-8/Frequency | horas
      - uno c/día => uno | c/día/Frequency

rules:
  - id: number-before-word
    description: A number is cut from a word that is written onto it. An ordinal keeps its ending.
    rule: if Alphanumeric spelled (1 to 4 digits, 3 or more small letters) then split before (letter preceded by digit)
    examples:
      - 2veces y 30paq => 2 | veces | y | 30 | paq

examples:
  - Enalapril 2,5mg 1-0-1 => Enalapril | 2,5 | mg | 1-0-1/DoseScheme
