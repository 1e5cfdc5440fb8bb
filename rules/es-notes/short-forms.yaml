# Words that were cut short and that no list has. A Spanish word is cut before a vowel, so it ends in a consonant.
repositories:
  doubtful-short-forms:
    entries: [
      mm, cm, cc, ml, mg, mcg, kg, g, gr, h, l, dl, min, mmHg, UI, U, art, med, post, sol, vol, ven, ren, gen, eco,
      a, m, "n", v,
    ]
    examples:
      - sentences: [Una masa de 10 cm. de diámetro.]
    counterexamples:
      - Mide 10 cm. No duele.

  cut-endings:
    entries: [b, c, d, f, g, h, j, k, l, m, "n", p, q, r, s, t, v, x]
    examples:
      - sentences: [Presenta una estenosis carotíd. grave.]

  whole-endings:
    entries: [as, es, os, is, us, ás, és, ós, ón, ión, an, en, án, én, ín, ún, ar, er, ir, or, al, el, il, ad, ud, ed, ax]
    examples:
      - Sigue afebril. tolera líquidos => Sigue | afebril | . | tolera | líquidos

  whole-words:
    entries: [alcohol, colesterol, control, paracetamol, omeprazol, metamizol, shock, stent, test, déficit, bypass, fin]
    examples:
      - Acude a control. buena evolución => Acude | a | control | . | buena | evolución

  continuing-words:
    entries: [de, del, con, y, e, o, u, ni, que, cada, por, para, hasta, aproximadamente, sin, diario, diarios]
    examples:
      - sentences: [MASA DE 3 CM. DE DIÁMETRO EN EL POLO SUPERIOR DEL RIÑÓN DERECHO CON BORDES NETOS.]

  small-starters:
    entries: ["no", niega, refiere, presenta, acude, paciente]
    examples:
      - sentences: [Toma bisoprolol., no refiere mareo.]
