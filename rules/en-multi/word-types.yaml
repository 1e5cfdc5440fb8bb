# These types are given by their patterns, and stay under Lowercase and Capitalized, so other rules work as before.
types:
  SuffixedWord: {parent: Lowercase}
  DerivedAdverb:
    parent: SuffixedWord
    spelled: 3 or more small letters, "ly"
    except: '@not-derived'
  DerivedNoun:
    parent: SuffixedWord
    spelled: 3 or more small letters, [ness, nesses, ity, ities] or ([tion, sion, ment, ism, ship, hood], optional "s")
    except: '@not-derived'
  DerivedAdjective:
    parent: SuffixedWord
    spelled: 3 or more small letters, [able, ible, ful, less, ous, ical]
    except: '@not-derived'
  StopWord: {parent: Lowercase, spelled: '@stop-words starting with (small letters, end)'}
  CapitalizedStopWord: {parent: Capitalized, spelled: '@stop-words starting with (capital, small letters, end)'}

repositories:
  stop-words:
    lookup-only: yes
    ignore-case: yes
    entries: [
      a, an, the, this, that, these, those, each, every, either, neither, some, any, no, all, both, such, other,
      he, him, his, she, her, hers, it, its, me, my, we, us, our, you, your, they, them, their,
      who, whom, whose, which, what, when, where, why, how, here, there, then, than, not, also, only, very, too,
      am, is, are, was, were, be, been, being, do, does, did, has, have, had, having,
      can, could, might, must, shall, should, would,
      about, above, after, against, among, at, before, below, between, by, during, for, from, in, into, of, off,
      on, onto, out, over, per, through, to, under, until, up, upon, with, within, without,
      and, or, nor, but, so, yet, as, if, because, although, though, unless, whether, while, since,
    ]
    examples:
      - The cat and it => The/CapitalizedStopWord | cat | and/StopWord | it/StopWord

  not-derived:
    description: Their ending is not the suffix that it looks like.
    lookup-only: yes
    entries: [
      anomaly, apply, assembly, belly, bully, butterfly, comply, costly, deadly, early, elderly, family, friendly,
      imply, jelly, lonely, lovely, monopoly, multiply, rally, reply, silly, supply, harness, witness, mention,
      comment, implement, disable, syllable, timetable, vegetable, handful, nevertheless, nonetheless, regardless,
    ]
    examples:
      - a family => a | family/Lowercase

examples:
  - quickly, kindness, hopeful => quickly/DerivedAdverb | , | kindness/DerivedNoun | , | hopeful/DerivedAdjective
