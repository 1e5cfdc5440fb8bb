# Words that were cut short and that no list has. A French word is cut before a vowel, so it ends in a consonant.
repositories:
  doubtful-short-forms:
    entries: [
      mm, cm, ml, mg, kg, g, h, j, min, sec, abdo, art, bio, cardio, écho, echo, gastro, hebdo, mal, méd, neuro, ordo, pat, post,
      post-op, postop, pré-op, préop, psy, radio, respi, sol, sup, suppo, trait, uro, a, m, "n", v,
    ]
    examples:
      - sentences: [Une douleur abdo. diffuse et un nodule de 3 cm. de diamètre.]

  cut-endings:
    entries: [b, c, d, f, g, h, j, k, l, m, "n", p, q, r, t, v, ox]
    examples:
      - sentences: [Une sténose carotid. serrée est connue.]

  whole-endings:
    entries: [
      ion, on, in, en, an, ent, ant, ont, eur, our, oir, ir, er, air, al, el, eil, ail, euil, if, ait, oit, uit, ut,
      ct, rt, et, ard, aud, ond, um, ang, ied,
    ]
    examples:
      - Bonne évolution. sortie demain => Bonne | évolution | . | sortie | demain

  whole-words:
    entries: [choc, sec, lit, état, résultat, appétit, petit, froid, nerf, soif, col, cou, dur, sûr, mur, alcool, seul, net]
    examples:
      - Bon résultat. marche seul => Bon | résultat | . | marche | seul

  continuing-words:
    entries: [de, du, "d'", et, ou, avec, par, pendant, puis, toutes, environ, matin, sans]
    examples:
      - sentences: [MASSE DE 3 CM. DE DIAMÈTRE AU PÔLE SUPÉRIEUR DU REIN DROIT AVEC DES BORDS NETS.]

  small-starters:
    entries: [pas, aucun, aucune, absence, il, elle, "on", nous, je, patient, patiente]
    examples:
      - sentences: [Arrêt du tabac., pas de dyspnée.]
