repositories:
  abbreviations:
    also-capitalized: yes
    entries: [
      # Titles
      sr., sra., srs., sras., srta., sr.ª, sr.as, dr., dra., drs., dras., dr.ª, prof., profa., profs., prof.ª, eng.,
      enga., eng.º, eng.ª, arq., arq.º, adv., enf., exmo., exma., exmos., exmas., ex.mo, ex.ma, ilmo., ilma., revmo.,
      rev., mons., Pe., Fr., sto., sta., St., gen., gal., cel., ten., maj., sgt., sarg., alm., brig., cmte., pres.,
      gov., dep., sen., des., dir., Mr., Mrs., Ms., D.ª, M.ª, V.Exa., V.Ex.ª, V.Sa.,
      # Addresses
      av., avda., Al., pç., pça., trav., rod., estr., lg., lgo., Jd., Pq., apt., ap., bl., conj., cj.,
      ed., edif., cx., tel., tels., telef., tlm., a/c, s/n, s/nº, s/n.º,
      # References and the law
      art., arts., art.º, cap., caps., cf., cfr., cód., coord., coords., dec., doc., docs., eds., fasc., fig.,
      figs., fl., fls., n.os, núm., obs., op., org., orgs., p., pp., pág.,
      págs., pag., pg., pgs., proc., ref., séc., sécs., tab., trad., v., vol., vols.,
      # Words that lead on to the next
      p.ex., aprox., assoc., depto., dept., fac., inst., univ., hosp., N.B., P.S.,
    ]
    examples:
      - A Dra. Reis mora na Av. Brasil => A | Dra./Abbreviation | Reis | mora | na | Av./Abbreviation | Brasil

  final-abbreviations:
    also-capitalized: yes
    entries: [
      etc., a.C., d.C., a.c., d.c., cit., ibid., id., ss., segs., máx., mín., min., hab., hs., hrs., esq., dto., dta.,
      q.b., jan., fev., abr., mai., jun., jul., ago., out., nov., seg., qua., qui., sex., sáb., Exa., Ex.ª, sp., spp.,
    ]
    examples:
      - Abre seg. e sáb. Depois fecha. => Abre | seg./Abbreviation | e | sáb. || Depois | fecha | .

  name-abbreviations:
    entries: [r., al., Bros., Cia., Co., Corp., Lda., Ltda., LTDA., S.A.]
    examples:
      - a Reis Ltda. vende => a | Reis | Ltda./Abbreviation | vende
      - na r. Augusta => na | r./Abbreviation | Augusta

  figure-words:
    entries: [al, apto, c, col, ex, f, inc, n, t]
    examples:
      - ver col. 2 => ver | col./Abbreviation | 2

  lettered-words:
    entries: [
      alínea, anexo, bloco, categoria, classe, fator, gripe, grupo, hepatite, letra, linha, plano, ponto, raio, raios,
      série, tipo, vitamina, zona,
    ]
    examples:
      - Joga na série B. Ana não. => Joga | na | série | B | . || Ana | não | .

transducers:
  - id: number-sign
    description: '"n.º" stands for "número".'
    spelled: '"n"i, optional ".", one of "°º", optional "s", optional ("." not followed by ".")'
    type: Abbreviation
    priority: 1
    examples:
      - o n.º 12 e o Nº3 => o | n.º/Abbreviation | 12 | e | o | Nº | 3

  - id: slash-abbreviation
    description: A slash shortens "com", "para" and "sem".
    spelled: '[c/, p/, s/]'
    after: start
    before: end or 2 letters
    type: Abbreviation
    examples:
      - sala c/ varanda => sala | c//Abbreviation | varanda

rules:
  - id: sunday
    description: '"dom" is also a word, so it is short for "domingo" only after another day.'
    rule: >
      if [dom, Dom] glued "." preceded by [seg., qua., qui., sex., sáb., Seg., Sex., Sáb.] [e, a, ","]
      then join as Abbreviation
    examples:
      - sáb. e dom., às 9h => sáb. | e | dom./Abbreviation | , | às | 9h
    counterexamples:
      - Ela tem um dom. Canta bem.

  - id: speaker-letter
    description: In an interview a letter and a dash stand for the speaker, as "P." and "R." do for question and answer.
    rule: >
      if token spelled capital glued "." preceded by start or SentenceEnd followed by Dash
      then join as Abbreviation, no break after
    examples:
      - R. -- Sim. => R./Abbreviation | -- | Sim | .
