repositories:
  abbreviations:
    also-capitalized: yes
    remove: [amp., gél., inj., resp.]  # an order or a finding can end in these
    entries: [
      # Titles and places
      dr., DR., pr., PR., prof., Drs., Dre., Dres., Dresse., Prs., mme., mlle., mr., hôp., serv., Dépt.,
      # Words that lead on to the next
      approx., cf., VS., susp., suspic., sd., synd., syndr., hép., vit., ac.,
      # Anatomy
      lig., ligt., aa., vv., nn.,
    ]
    examples:
      - sentences: [Vu par le Pr. Morel pour un synd. de Raynaud et une carence en vit. B12.]
      - sentences: [VU PAR LE DR. MOREL.]

  final-abbreviations:
    also-capitalized: yes
    entries: [
      # Sides and places
      ant., inf., lat., bilat., unilat., homolat., controlat., ext., int., dist., prox., dt., dte., drt., gche., gch.,
      # Adjectives
      abd., biol., card., cardiol., cérébr., chir., chron., clin., dig., diast., syst., fonct., gén., gyn.,
      hépat., intest., musc., nég., pos., neurol., nl., nle., norm., path., pathol., périph., physiol.,
      pulm., rén., resp., thor., thorac., urin., vasc., vein., irrég., rég., modér.,
      # When and how a drug is taken
      cp., cps., cpr., comp., gél., amp., inj., gtt., gtte., gttes., supp., sach., perf., pulv., inh., appl., fl.,
      c.à.s., c.à.c., quot., sem., jr., jrs.,
      # Nouns
      antéc., atcd., auscult., compl., consult., cs., dg., dgc., diag., diagn., doul., dlr., évol., exam., fract., fréq.,
      hosp., hospit., insuff., interv., obs., pds., prescr., rdv., réf., surv., sympt., temp., trt., tt., ttt.,
      urg., R.A.S.,
    ]
    examples:
      - Jambe dte. Pas de fièvre. => Jambe | dte./Abbreviation || Pas | de | fièvre | .

  routes:
    description: How a drug is given.
    type: Abbreviation
    ignore-case: yes
    can-end: yes
    entries:
      i.m.: intramusculaire
      i.v.: intraveineux
      p.o.: per os
      s.c.: sous-cutané
      s.l.: sublingual
      s/c: sous-cutané
      s/cut: sous-cutané
    examples:
      - sentences: [Héparine s.c. le soir puis relais p.o., Contrôle demain.]

  shorthand:
    description: Abbreviations with a slash or a sign are one token.
    type: Abbreviation
    ignore-case: yes
    entries: [et/ou, +/-, s/p, c/o, r/v, a/n, d/t, N/V, T°, Tº]
    examples:
      - toux et/ou T° élevée => toux | et/ou | T°/Abbreviation | élevée

  lettered-words:
    entries: [
      vit., hép., child, facteur, grade, grippe, protéine, sanguin, stade, streptocoque, troponine, pénicilline, unité,
      # "D" and "G" give the side of these.
      base, bras, cheville, coude, cuisse, côté, épaule, flanc, genou, hanche, jambe, lobe, main, mollet, œil, oeil,
      oreille, pied, poignet, poumon, rein, sein,
    ]
    examples:
      - sentences: [Cirrhose Child B., Ascite modérée.]

  sentence-starters:
    entries: [Absence, Actuellement, Arrêt, Cliniquement, Biologiquement, Patient, Patiente, Poursuite, Présence, Retour]
    examples:
      - sentences: [Opéré au C.H.U., Absence de complication.]

rules:
  - id: monsieur-before-placeholder
    description: '"M." keeps its period before a name that was blanked out.'
    rule: >
      if "M" glued "." not preceded by Number followed by token starting with one of "_[*<"
      then join as Abbreviation, no break after
    examples:
      - M. ___ est sorti => M./Abbreviation | ___ | est | sorti

  - id: short-form-goes-on
    description: An acronym, a number or a small word goes on with the sentence after one of these.
    rule: >
      if can-end followed by inline (Uppercase except @sentence-starters) or Number or <small-word>
      not followed by any ":" not in caseless text then no break after
    examples:
      - sentences: [Ceftriaxone 1 amp. IV pendant 2 sem. puis arrêt.]
