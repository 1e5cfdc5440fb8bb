characters:
  apostrophe: {add: "´`"}  # as typed in "geht´s"

spellings:
  clipped-word: '[s, "n", ne, nem, nen, ner, m]'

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
    description: A clipped pronoun or article is a token, with its apostrophe.
    spelled: apostrophe, clipped-word
    not-after: quote
    not-before: letter or digit or apostrophe
    examples:
      - geht's mit 'nem Rad => geht | 's | mit | 'nem | Rad

  - id: inner-apostrophe
    description: Any other apostrophe inside a word stays in it.
    spelled: >
      word, (apostrophe not followed by (clipped-word not followed by letter or digit)), letters,
      any number of (hyphen, word)
    examples:
      - die heil'ge Nacht am Ku'damm => die | heil'ge | Nacht | am | Ku'damm

  - id: genitive-apostrophe
    description: German closes a quotation with ‘, so ’ after an s-sound belongs to the name.
    spelled: capital, 1 to 40 letters, ("’" preceded by one of "sßxz")
    not-after: quote
    before: end
    examples:
      - Hans’ Rad => Hans’ | Rad
