repositories:
  abbreviations:
    entries: [
      # Titles
      Sr., Sra., Sres., Sras., Srta., Srs., sr., sra., srta., Dña., Dª., Dra., Dres., Dras., dr., dra., Profa., prof., Lic.,
      Lcdo., Lcda., Ldo., Lda., Licda., Ing., Arq., Abg., Mtro., Mtra., Excmo., Excma., Ilmo., Ilma., Rvdo., Rdo., Mons.,
      Pbro., Fr., Hno., Hna., Sto., Sta., St., Gral., Cnel., Tte., Cmte., Cte., Sgto., Alte., Pdte., Pdta., Gob., Dip.,
      Dir., Sen., Mr., Mrs., Ms., Fdo., Vda., vda., Fco., Ma., Mª., Atte., Attn.,
      # Addresses
      Av., av., Avda., avda., Avd., Blvd., Bvd., Ctra., ctra., Cra., Pza., pza., Plza., Pje., Urb., urb., Edif., edif.,
      Apdo., apdo., Dpto., dpto., Depto., depto., Esq., esq., Prov., prov., Cdad., Cd., Edo., Mpio., Tel., tel., Telf.,
      telf., Teléf., teléf., Tfno., tfno., Tlf., tlf.,
      # References
      Art., art., Arts., arts., Cap., cap., caps., Cfr., cfr., Cf., Cód., cód., Coord., coord., coords., Ed., ed., Eds.,
      eds., Ej., ej., Exp., exp., Expte., expte., Fig., fig., figs., fol., Núm., núm., núms., Nro., nro., Op., op., p.,
      pp., Pág., pág., Págs., págs., Pag., pag., párr., Ref., ref., Secc., secc., Trad., trad., Vid., Vol., vol., vols.,
      # Words that lead on to the next
      Admón., Asoc., Cta., cta., Fac., Inst., Univ., ca., p.ej., v., v.gr., P.D., N.B., EE., FF., CC., JJ., RR.,
    ]
    examples:
      - La Sra. Paz vive en la Av. Sur => La | Sra./Abbreviation | Paz | vive | en | la | Av. | Sur

  final-abbreviations:
    entries: [
      Ud., Uds., Vd., Vds., ud., uds., al., cit., ibíd.,
      Ibíd., ibid., íd., ss., sig., sigs., aprox., máx., mín., hab., habs., hs., hrs., ptas., pts., cts., dcha., izq.,
      izda., izqda., pral., dto., dcto., ene., feb., abr., jun., jul., ago., sep., sept., oct., nov., dic., lun., mié.,
      jue., vie., sáb., dom., sp., spp., UU., AA., OO., HH.,
    ]
    examples:
      - Pase Ud. Luego hablamos. => Pase | Ud./Abbreviation || Luego | hablamos | .

  name-abbreviations:
    entries: [Bros., Cía., cía., Co., Corp., Hnos., Ltda.]
    examples:
      - Ruiz Hnos. vende => Ruiz | Hnos./Abbreviation | vende

  figure-words:
    description: They are abbreviations only when a number follows, since "col" and "mar" are words too.
    entries: [col, ext, inc, num, t, tab]
    examples:
      - ver col. 2 => ver | col./Abbreviation | 2

  lettered-words:
    entries: [anexo, categoría, clase, gripe, grupo, letra, línea, plan, punto, serie, siglo, tipo, vitamina, zona]
    examples:
      - Toma vitamina C. Ana no. => Toma | vitamina | C | . || Ana | no | .

spellings:
  doubled-capital: '[AA, BB, CC, DD, EE, FF, GG, HH, II, JJ, KK, LL, MM, NN, OO, PP, QQ, RR, SS, TT, UU, VV, WW, XX, YY, ZZ]'

transducers:
  - id: doubled-initials
    description: A plural doubles its initials, as in "FF.AA.".
    spelled:
      - 2 (doubled-capital, ".")
      - '"EE.UU" not followed by letter or digit'
    type: Abbreviation
    examples:
      - las FF.AA. de Chile => las | FF.AA./Abbreviation | de | Chile

  - id: number-sign
    description: '"n.º" is cut from its number.'
    spelled: one of "nN", optional ".", one of "°º", optional "s", optional "." not followed by "."
    type: Abbreviation
    priority: 1
    examples:
      - el n.º 12 y el Nº3 => el | n.º/Abbreviation | 12 | y | el | Nº | 3

  - id: raised-ending
    description: An abbreviation keeps the raised letter after its period.
    spelled: capital, up to 3 small letters, ".", one of "ªº", optional "s"
    type: Abbreviation
    examples:
      - D.ª M.ª Ruiz => D.ª/Abbreviation | M.ª | Ruiz

  - id: slash-abbreviation
    description: These abbreviations have a slash in place of a period.
    spelled:
      - '[c/, C/] not followed by small letter'
      - '[s/n, c/u]'
    not-after: letter or digit or one of "/°º"
    type: Abbreviation
    examples:
      - C/ Mayor s/n => C//Abbreviation | Mayor | s/n

rules:
  - id: number-abbreviation
    description: Only "No." in the middle of a sentence means "número".
    rule: if "No" glued "." preceded by Word followed by Number then join as Abbreviation
    examples:
      - la Ley No. 27 => la | Ley | No./Abbreviation | 27
    counterexamples:
      - Dijo que no. 27 votaron.

  - id: era-or-hour
    description: The first letter of "a. C.", "d. C." and "a. m." keeps its period.
    rule: if [a, d] glued "." followed by ([C, m] glued ".") or "C." or ("de" [C, C.]) then join as Abbreviation
    examples:
      - en 44 a. C. murió => en | 44 | a./Abbreviation | C. | murió

  - id: second-letter
    description: So does the second letter of these, and of "p. m." and "S. A.".
    rule: if [C, m, A] glued "." preceded by [a., d., p., S.] then join as Abbreviation
    examples:
      - a las 9 p. m. => a | las | 9 | p. | m./Abbreviation

  - id: letter-before-number
    description: Some letters are short for a word before a number, as "n." (nacido), "c." (circa) and "s." (siglo).
    rule: >
      if [c, f, m, n, s] glued "." preceded by (not Number spaced) or OpenBracket
      followed by Number or (token spelled (1 or more of "IVX")) then join as Abbreviation
    examples:
      - del s. XIX => del | s./Abbreviation | XIX
    counterexamples:
      - Mide 3 m. 20 personas lo vieron.

  - id: initial-i
    description: '"I." is an initial before a surname.'
    rule: if "I" glued "." preceded by <before-initial> followed by <surname> then join as Abbreviation
    examples:
      - e I. Kant => e | I./Abbreviation | Kant

  - id: initial-before-lower-case
    description: A capital keeps its period before a small word or a comma, also after an elided word.
    rule: >
      if (token spelled capital) glued "." preceded by <before-initial> or (token spelled (characters, apostrophe))
      followed by <small> or "," then join as Abbreviation
    examples:
      - por E. coli => por | E./Abbreviation | coli

  - id: unlisted-abbreviation
    description: Before a small word, one that ends as few whole words do is an abbreviation, if the writer uses capitals.
    rule: >
      if (token spelled (1 to 8 letters, one of "bcfghjkmpqtv" or (one of "bcdgpt", one of "lrs")))
      or (token spelled small letter) or Ordinal glued "."
      preceded by <capital> (not SentenceEnd){0,12} followed by (spaced Lowercase) or ","
      then join as Abbreviation
    examples:
      - El hospital psiq. cerró => El | hospital | psiq./Abbreviation | cerró
    counterexamples:
      - Ya salgo. nos vemos
