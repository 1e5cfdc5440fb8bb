# Every name that a user's pack could use with the release 6cf7a83. A pack also has those of the packs that it extends.

base:
  extends: []
  ids: >
    abbreviation-before-starter abbreviation-can-end ampersand-name bare-decimal bare-domain before-label bullet-in-line
    character-entity dash-after-end divider-line doi dotted-capitals dotted-letters dotted-letters-without-last-period
    dotted-name email emoji emoji-closes-sentence emoji-goes-on emoticon emoticon-before-capital end-marks end-of-list
    file-name file-path footnote-after-end handle hashtag heading hyphenated-date hyphenated-initials ideographic-end
    initial initial-before-lower-case initials-before-name inside-brackets item-number items-on-one-line list-item
    lower-case-goes-on marked-heading missing-space missing-space-after-mark name-goes-on number number-opens-item
    number-with-unit numbered-abbreviation omission-goes-on punctuation-goes-on repeated-symbol sentence-end
    slashed-date square-metres superscript-number typewriter-quote underscored-name url word word-before-ellipsis
    wrapped-bracket wrapped-dash
  lists: >
    abbreviations figure-words file-extensions final-abbreviations lettered-words name-abbreviations number-suffixes
    sentence-starters top-level-domains units
  types: >
    Abbreviation Acronym Address Alphabetic Alphanumeric Capitalized CloseBracket Contraction Dash Ellipsis Email Emoji
    Emoticon Handle Hashtag Hyphenated Integer LeadingHyphen Lowercase MixedCase Mixture MultiToken Number Numeric
    OpenBracket Paired PunctuatedNumber Punctuation Quote SentenceEnd Separator Symbol Ta Ta1 Ta2 Ta3 Ta4 Term Tm Tm1
    Tm2 Tm3 Tm4 Tm5 Tn Tn1 Tn2 Token Tp Tp1 Tp2 Tp3 TrailingEndMark TrailingHyphen Unit Uppercase Url Word
  classes: >
    alnum apostrophe bullet close-bracket currency dash delimiter digit hyphen invisible letter lower mark open-bracket
    punctuation quote sentence-end separator subscript superscript symbol upper
  patterns: >
    host number path-part url-character url-path word
  conditions: >
    ambiguous-abbreviation before-initial bracket bullet capital closer divider footnote-mark inner-brackets item-label
    item-number item-text list-marker small starter surname unlisted

de:
  extends: [base]
  ids: >
    aside-goes-on clipped-adjective clitic compound-tail day-and-month decimal-adjective gender-form genitive-apostrophe
    glued-ordinal hyphenated-abbreviation hyphenated-compound initial-i inner-apostrophe letter-abbreviation
    number-range numbered-point ordinal-after-article ordinal-after-preposition ordinal-before-starter
    ordinal-before-word ordinal-in-brackets ordinal-in-series ordinal-range regnal-number round-price see-reference
    signed-number spaced-abbreviation spaced-abbreviation-goes-on spaced-thousands street street-before-starter
    swiss-thousands truncated-compound unlisted-abbreviation wrapped-ordinal
  lists: >
    contractions function-words words-after-ordinals words-before-ordinals
  types: >
    Ordinal
  patterns: >
    compound-part
  conditions: >
    ordinal-number

de-gsd:
  extends: [base, de]
  ids: >
    clause-after-colon missing-period single-mark split-abbreviation

dtagger:
  extends: [base, en, en-biomed]
  ids: >
    fraction measurement participial percentage sample-count significance
  lists: >
    latin-phrases
  types: >
    Fraction Measurement Participial Percentage SampleCount Significance

en:
  extends: [base]
  ids: >
    book-before-verse circa clipped-word clitic clitic-without-apostrophe decade degrees-before-scale dotted-code
    emoji-before-starter feet-and-inches initial-i inner-apostrophe local-address masked-word missing-apostrophe
    missing-space-before-starter month-and-day name-with-mark national-dollar negation negation-without-apostrophe
    number-ends-sentence numbered-document operator phone-number prefixed-word quotation-goes-on roman-opens-item
    short-word speaker-after-quotation street-before-starter suffixed-word time-before-name unmarked-after-address
    unmarked-after-bracket unmarked-after-colon unmarked-after-dateline unmarked-after-ellipsis
    unmarked-after-salutation unmarked-after-sign-off unmarked-before-address unmarked-before-starter
    weekday-before-date word-without-vowels wrapped-number
  lists: >
    linking-words prefixes run-together short-words sign-offs slash-abbreviations speech-verbs technical-names
    unclosed-abbreviations
  types: >
    Clitic
  conditions: >
    contact file opening salutation time-stamp unfinished

en-biomed:
  extends: [base, en]
  ids: >
    accession authors-go-on bracket-before-starter bracketed-formula bracketed-title catalog-number chemical-name
    chemical-symbol chromosome-band citation-after-abbreviation citation-after-number citation-after-space
    citation-between-periods clock-time dotted-symbol enzyme-number eponym exponent-notation fatty-acid
    first-inline-label gap-in-sequence gene-with-allele genotype genus half-bracketed-label inner-slash inverse-unit ion
    isotope journal-title karyotype label-after-semicolon label-opens-item lettered-name linnaeus list-label
    measure-word microrna missing-space-after-bracket mouse-strain negative-number next-inline-label numbered-name
    numbered-record oligonucleotide power-of-ten radiotracer rearrangement route-or-error-ends sentence-in-brackets
    sequence-variant short-measure slashed-name slashed-word spaced-degree special-form split-slash star-allele
    strand-end subscripted-name term-before-starter times-ten two-part-symbol unlisted-abbreviation virus-lineage
  lists: >
    anions cations compound-endings continuing-words counted-nouns databases genus-abbreviations greek-letters isotopes
    journal-words modifiers names naming-authors not-names ranks slashed-names subscripted-stems substituent-endings
    substituents time-words unnamed-species
  types: >
    Accession BioName Chemical Genotype InnerSlash ListLabel Sequence Variant
  classes: >
    greek minus prime
  patterns: >
    allele-mark band base-change base-position bracketed-subscript capitalized chemical-step compound formula-part
    greek-letter locant locants mass-number modifier name-ending not-a-range not-a-word not-plain-words residue
    residue-change side-chain stereo-label substituent symbol-rest tracer word-end
  conditions: >
    bracketed-citations citation-number citation-numbers epithet half-label one-capital up-to-next-item word-goes-on

en-clinical:
  extends: [base, en, en-biomed]
  ids: >
    ampersand at-sign band-range blood-pressure bracketed-substance count-per-unit date-with-month dosing-goes-on
    eponym-with-apostrophe fraction frequency gene-fusion glued-dose heading-on-its-own-line hyphenated-number
    hyphenated-word level-range line-before-heading line-before-starter liters-or-units number-before-word number-range
    numbered-subtype ordinal-range oriented plural-per-singular plus-after-symbol plus-and plus-grade ratio roman-grade
    roman-range serotype short-line size slash-and slash-maybe-and slash-per slashed-letters spaced-range
    spaced-thousands spinal-level temperature tight-list-item times times-power two-strengths vital-sign with without
  lists: >
    alternatives denominators dosing-abbreviations graded-words lettered-abbreviations routes shorthand slashed-words
  types: >
    BloodPressure Fraction Frequency RomanNumeral Serotype
  patterns: >
    antigens level ordinal roman-grade
  conditions: >
    denominator heading ingredient line-end listed number-word range-dash word-part

en-craft:
  extends: [base, en, en-biomed]
  ids: >
    deleted-allele registered-name
  lists: >
    fused-words

en-genia:
  extends: [base, en, en-biomed]
  ids: >
    broken-compound compound numbered-point
  lists: >
    fused-words
  patterns: >
    inner-brackets word-part

en-multi:
  extends: [base, en]
  ids: >
    acronym-of-long-name acronym-of-name author-year-citation bank-account capitalized-name card-number
    citation-after-end compound-at-line-end date defined-acronym equation identifier institution institution-of
    international-phone-number labelled-identifier merged-time-before-name multi-token-before-starter
    national-phone-number numbered-citation numeric-date soft-hyphen-at-end spaced-card-number spell-am spell-are
    spell-can spell-future spell-had spell-has spell-have spell-is spell-not spell-shall spell-us spell-will spell-would
    tex-formula time word-at-line-end
  lists: >
    compound-starts identifier-labels institution-words institutions latin-phrases not-derived stop-words time-zones
    words-before-names
  types: >
    CapitalizedStopWord CardNumber Citation Date DerivedAdjective DerivedAdverb DerivedNoun Formula Identifier
    Institution Name PhoneNumber StopWord SuffixedWord Time
  patterns: >
    day-number month year
  conditions: >
    adverb cited-authors cited-name cited-work cited-year clitic-host clock day day-half digits month more-digits
    name-opening name-word name-words negation operand participle reference-number relation subject weekday year

es:
  extends: [base]
  ids: >
    accented-verb-with-clitics clipped-word degrees dialogue-line doubled-initials english-genitive era-or-hour
    gender-form infinitive-with-clitic initial-i letter-and-number letter-before-number lower-case-abbreviation-can-end
    missing-space-before-inverted-mark name-with-apostrophe number-abbreviation number-range number-sign ordinal
    plural-before-starter raised-comma raised-ending second-letter short-year signed-number slash-abbreviation
    spaced-thousands starter-after-semicolon unlisted-abbreviation verb-with-clitic verb-with-two-clitics
  lists: >
    contractions function-words imperatives not-verbs
  types: >
    Clitic Ordinal VerbPiece
  patterns: >
    a-acute accented clitic command-ending e-acute first-clitic gerund-ending i-acute infinitive-ending infinitive-in-er
    last-clitic two-clitics

fr:
  extends: [base]
  ids: >
    abbreviation-before-letter after-closing-guillemet article-after-preposition before-closing-guillemet century
    code-article elision frozen-elision hour hyphenated-compound inclusive-form indefinite-des initial-i
    inner-apostrophe monsieur number-range number-sign ordinal september signed-number spaced-thousands
    starter-after-mark starter-after-semicolon swiss-thousands tied-pronoun truncated-compound unlisted-abbreviation
  lists: >
    contractions function-words words-before-articles words-before-de words-ending-in-pronouns
  types: >
    Ordinal
  patterns: >
    compound-rest elided last-pronouns ordinal-ending pronoun
  conditions: >
    closing-guillemet

javatok:
  extends: []
  ids: >
    capitalized-run defined-acronym institution sentence-end single-token split-end-mark split-other-marks
  lists: >
    abbreviations institutions
  types: >
    ABBR INST TERM Ta Ta1 Ta2 Ta3 Ta4 Tm Tm1 Tm2 Tm3 Tm4 Tm5 Tn Tn1 Tn2 Token Tp Tp1 Tp2 Tp3
  classes: >
    capital delimiter internal numeric pairwise sentence-end small

keep-hyphens:
  extends: [base]
  ids: >
    keep-hyphens
  conditions: >
    hyphen-part next-hyphen-part

split-hyphens:
  extends: [base]
  ids: >
    split-hyphens
  patterns: >
    word-hyphen
