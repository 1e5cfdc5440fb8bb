# British spellings become American ones. The lists hold parts of words: "haem" covers haemoglobin too.
format: 1
kind: normalizer
extends: arrowsmith

lists:
  before-our:
    entries: [od, arb, ard, arm, cand, clam, demean, endeav, ferv, hum, neighb, parl, rig, sav, savi, splend, val]
    remove: [odo]
  respelled-anywhere:
    entries: {
      aemi: emi, aesthe: esthe, aetio: etio, caec: cec, caerul: cerul, caesar: cesar, caesium: cesium,
      chimaer: chimer, faec: fec, gynaec: gynec, haem: hem, naev: nev, paed: ped, palaeo: paleo,
      coeliac: celiac, foet: fet, homoeo: homeo, pnoea: pnea, pnoeic: pneic, rhoea: rhea, rhoeic: rheic,
      manoeuvre: maneuver, sulph: sulf, leucocyt: leukocyt, leucopen: leukopen, aluminium: aluminum}
  respelled-at-end:
    entries: {
      ageing: aging, defence: defense, licence: license, mould: mold, programme: program, labelled: labeled,
      labelling: labeling, modelled: modeled, modelling: modeling, signalled: signaled, signalling: signaling,
      counselled: counseled, counselling: counseling, calibre: caliber, centre: center, centred: centered,
      fibre: fiber, goitre: goiter, litre: liter, metre: meter, theatre: theater, titre: titer,
      myxoedema: myxedema, lymphoedema: lymphedema, papilloedema: papilledema}
  # The s of these is no British spelling.
  always-ise: [
    advertis, advis, appris, ceris, chastis, circumcis, compris, compromis, concis, demis, denis, despis, devis,
    enterpris, excis, exercis, expertis, franchis, improvis, incis, merchandis, mortis, paradis, practis, precis,
    premis, promis, repris, revis, sunris, supervis, surmis, surpris, televis, treatis, upris,
    clitoris, cris, dermis, glottis, mantis, pelvis, penis, proboscis, schis]

stemmer:
  - id: british-our
    match: ({@before-our}) our (?! acil | ea | id)
    replace: $1or
    examples:
      - odour odourless neighbours humour => odor odorless neighbor humor
    counterexamples:
      - hour iodouracil

  - id: respelled-anywhere
    after: british-our
    match: '{@respelled-anywhere}'
    lookup: respelled-anywhere
    examples:
      - haemorrhage anaemias paediatric foetal sulphates => hemorrhage anemia pediatric fetal sulfate
    counterexamples:
      - aerobic coefficient

  - id: respelled-at-end
    after: british-our
    match: '{@respelled-at-end} (?= s? $)'
    lookup: respelled-at-end
    examples:
      - millilitres fibre radiolabelled => milliliter fiber radiolabeled
    counterexamples:
      - programmed

  - id: british-ise
    after: british-our
    match: |
      (?<= {letter}{2} [bcdghlmnprstvx]) is (?<! {@always-ise})
      (?= (e | es | ed | er | ers | ing | ation | ations | able) $)
    replace: iz
    examples:
      - immunised randomisation => immunized randomization
    counterexamples:
      - exercise comprising raised otherwise crises

  # Not -lyses, which is more often the plural of -lysis.
  - id: british-yse
    after: british-our
    match: (?<= ana | cata | dia | hydro | para) lys (?= (e | ed | er | ers | ing) $)
    replace: lyz
    examples:
      - analysed catalysing => analyzed catalyzing
    counterexamples:
      - analyses lysed
