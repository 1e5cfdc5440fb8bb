characters:
  apostrophe: {add: "´`"}  # as typed in "geht´s"

repositories:
  contractions:
    description: A preposition and an article. "IM", "AM" and "INS" are left out, being acronyms as often.
    type: Contraction
    entries:
      am: an dem
      Am: An dem
      ans: an das
      Ans: An das
      aufs: auf das
      Aufs: Auf das
      beim: bei dem
      Beim: Bei dem
      BEIM: BEI DEM
      durchs: durch das
      Durchs: Durch das
      fürs: für das
      Fürs: Für das
      hinterm: hinter dem
      Hinterm: Hinter dem
      hinters: hinter das
      Hinters: Hinter das
      im: in dem
      Im: In dem
      ins: in das
      Ins: In das
      überm: über dem
      Überm: Über dem
      übern: über den
      Übern: Über den
      übers: über das
      Übers: Über das
      ums: um das
      Ums: Um das
      unterm: unter dem
      Unterm: Unter dem
      unters: unter das
      Unters: Unter das
      vom: von dem
      Vom: Von dem
      VOM: VON DEM
      vorm: vor dem
      Vorm: Vor dem
      vors: vor das
      Vors: Vor das
      zum: zu dem
      Zum: Zu dem
      ZUM: ZU DEM
      zur: zu der
      Zur: Zu der
      ZUR: ZU DER
    examples:
      - Im Zug zur Arbeit => Im/Contraction | Zug | zur/Contraction | Arbeit

transducers:
  - id: clitic
    match: '{apostrophe} (s | n | ne | nem | nen | ner | m)'
    not-preceded-by: '{quote}'
    not-followed-by: '[{alnum}{apostrophe}]'
    examples:
      - geht's mit 'nem Rad => geht | 's | mit | 'nem | Rad

  - id: inner-apostrophe
    match: '{word} {apostrophe} (?! (s | n | ne | nem | nen | ner | m) (?! {alnum})) {letter}++ ({hyphen} {word})*'
    examples:
      - die heil'ge Nacht am Ku'damm => die | heil'ge | Nacht | am | Ku'damm

  - id: genitive-apostrophe
    description: German closes a quotation with ‘, so ’ after an s-sound is an apostrophe.
    match: '{upper} {letter}{1,40}+ (?<= [sßxz]) ’'
    not-preceded-by: '{quote}'
    followed-by: '$'
    examples:
      - Hans’ Rad => Hans’ | Rad
