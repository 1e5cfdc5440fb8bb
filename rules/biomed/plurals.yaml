# The plurals that arrowsmith misses, and the singulars that it takes for plurals.
format: 1
kind: normalizer
extends: arrowsmith

lists:
  # Whole words. A plural is here, not among the endings, if other words end like it: cleaves, olives.
  exceptions:
    entries: {
      mice: mouse, lice: louse, teeth: tooth, geese: goose, oxen: ox, men: man, lives: life, leaves: leaf,
      loci: locus, foci: focus, radii: radius, uteri: uterus, rami: ramus, gyri: gyrus, sulci: sulcus, nevi: nevus,
      naevi: nevus, pili: pilus, thymi: thymus, ova: ovum, sera: serum, antisera: antiserum, atria: atrium,
      septa: septum, strata: stratum, ostia: ostium, quanta: quantum, puncta: punctum, taxa: taxon, genera: genus,
      corpora: corpus, femora: femur, viscera: viscus, foramina: foramen, lumina: lumen, axes: axis, oases: oasis,
      gases: gas, buses: bus, biases: bias, aliases: alias, canvases: canvas, pancreases: pancreas, goes: go, genies: genie,
      unties: untie, alias: alias, atlas: atlas, canvas: canvas, chaos: chaos, rickets: rickets, trans: trans}
  short-nouns: [
    ape, bmp, bug, cap, ctl, cup, dam, dna, ecg, emg, fgf, fin, gap, gun, gut, icu, ifn, jet, kid, lag, log, lot, ltr,
    mab, mat, mef, nut, orf, owl, paw, pcr, pea, pet, pin, pit, pod, pot, qtl, rbc, rct, rna, row, run, sac, snp, son,
    tag, tap, tic, tie, ton, top, utr, vet, wbc, web]

  # The lists below are endings: "nuclei" covers micronuclei too.
  irregular-endings:
    entries: {
      women: woman, smen: sman, chairmen: chairman, fishermen: fisherman, firemen: fireman, policemen: policeman,
      servicemen: serviceman, freshmen: freshman, workmen: workman, children: child, feet: foot, calves: calf,
      halves: half, wolves: wolf, knives: knife, wives: wife, shelves: shelf, hooves: hoof, loaves: loaf,

      nuclei: nucleus, nucleoli: nucleolus, fungi: fungus, stimuli: stimulus, bronchi: bronchus, alveoli: alveolus,
      glomeruli: glomerulus, bacilli: bacillus, cocci: coccus, thrombi: thrombus, emboli: embolus, culi: culus,
      menisci: meniscus, villi: villus, hippocampi: hippocampus, thalami: thalamus, termini: terminus,
      tubuli: tubulus, moduli: modulus, annuli: annulus, humeri: humerus, esophagi: esophagus, nephroi: nephros,

      bacteria: bacterium, thelia: thelium, cilia: cilium, gonia: gonium, podia: podium, primordia: primordium,
      mycelia: mycelium, conidia: conidium, plasmodia: plasmodium, sporangia: sporangium, syncytia: syncytium,
      diverticula: diverticulum, curricula: curriculum, inocula: inoculum, acetabula: acetabulum, flagella: flagellum,
      cerebella: cerebellum, spectra: spectrum, maxima: maximum, minima: minimum, optima: optimum, aquaria: aquarium,
      mitochondria: mitochondrion, criteria: criterion, phenomena: phenomenon, ganglia: ganglion, hedra: hedron,
      spermatozoa: spermatozoon, omata: oma, gmata: gma, emata: ema, smata: sma,

      indices: index, cortices: cortex, vertices: vertex, apices: apex, vortices: vortex, matrices: matrix,
      cicatrices: cicatrix, appendices: appendix, helices: helix, varices: varix, cervices: cervix, fornices: fornix,
      calyces: calyx, thoraces: thorax, phalanges: phalanx, larynges: larynx, pharynges: pharynx,
      phylaxes: phylaxis, motaxes: motaxis}
  latin-singular-ae: [
    aceae, viridae, agalactiae, briggsae, cerevisiae, cholerae, diphtheriae, dysenteriae, gambiae, gonorrheae,
    influenzae, leprae, malariae, oryzae, pneumoniae, reggae, sundae]
  takes-es: [clitoris, dermis, glottis, mantis, proboscis]
  before-is: [
    centes, cholestas, des, ectas, emes, emphas, epistas, genes, homeostas, hemostas, ias, kines, lys, metastas, pares,
    pheres, phores, phys, poies, schis, seps, synops, thes, ures]
  singular-in-ies: [scabies, sanies, congeries]
  ends-in-ie: [
    auntie, birdie, brownie, budgie, collie, cookie, coterie, goalie, junkie, magpie, menagerie, necktie, overlie,
    pixie, preemie, reverie, rookie, selfie, smoothie, sortie, underlie, veggie]
  ends-in-che: [ache, avalanche, brioche, cliche, creche, douche, fiche, niche, psyche, quiche, tranche, troche]
  ends-in-ose: [
    close, oose, overdose, megadose, microdose, compose, dispose, expose, impose, interpose, oppose, propose, purpose, suppose,
    transpose, primrose, agarose, aldose, arabinose, cellobiose, cellulose, dextrose, fructose, fucose, furanose,
    glucose, hexose, lactose, maltose, mannose, pentose, pyranose, ribose, sucrose, tetrose, trehalose,
    triose, xylose]
  ends-in-use: [
    abuse, accuse, amuse, ause, disuse, excuse, fuse, hypotenuse, misuse, ouse, overuse, peruse, recluse, reuse,
    underuse, contuse]
  ends-in-o: [buffalo, cargo, echo, embargo, embryo, hero, mango, mosquito, potato, tomato, undergo, veto, volcano, zero]
  singular-in-s: [
    adherens, aedes, aerogenes, albicans, anopheles, asbestos, ascites, backwards, bacteroides, besides, biceps,
    downwards, erysipelas, fluorescens, forceps, glans, ixodes, langerhans, lumbricoides, marcescens, measles, menses,
    migrans, monas, monocytogenes, mumps, mutans, myces, neoformans, nephros, nidulans, nigricans, nowadays, obliterans, onwards,
    overseas, perfringens, phthalmos, pyogenes, quadriceps, sapiens, shingles, sometimes, stapes, talipes, towards,
    triceps, tumefaciens, upwards]

stemmer:
  - id: irregular-ending
    after: initial-oe
    match: '{@irregular-endings} $'
    lookup: irregular-endings
    stop: yes
    examples:
      - micronuclei mycobacteria cortices midwives => micronucleus mycobacterium cortex midwife

  - id: latin-ae
    match: (?<={letter}{3}) ae $ (?<!{@latin-singular-ae})
    replace: a
    examples:
      - vertebrae => vertebra
    counterexamples:
      - cerevisiae enterobacteriaceae

  # With one letter before it, -oses is an English plural: doses, noses.
  - id: oses-to-osis
    after: es-to-is
    match: (?<= {letter}{2}) oses $ (?<! {@ends-in-ose} s)
    replace: osis
    stop: yes
    examples:
      - stenoses thromboses acidoses => stenosis thrombosis acidosis
    counterexamples:
      - doses purposes hexoses

  - id: itides-to-itis
    after: es-to-is
    match: (?<!inos) itides $
    replace: itis
    stop: yes
    examples:
      - vasculitides => vasculitis
    counterexamples:
      - phosphoinositides

  - id: uses-to-us
    after: es-to-is
    match: (?<= {letter}{2}) uses $ (?<! {@ends-in-use} s)
    replace: us
    stop: yes
    examples:
      - plexuses boluses => plexus bolus
    counterexamples:
      - causes spouses diffuses muses

  - id: es-after-o
    after: es-to-is
    match: ({@ends-in-o}) es $
    replace: $1
    stop: yes
    examples:
      - mosquitoes echoes => mosquito echo
    counterexamples:
      - horseshoes

  - id: es-after-ch
    match: ches $ (?<! {@ends-in-che} s) | (?<= [eo]a | atta | deta) ches $
    replace: ch
    stop: yes
    examples:
      - branches finches inches sandwiches approaches => branch finch inch sandwich approach
    counterexamples:
      - headaches niches avalanches
