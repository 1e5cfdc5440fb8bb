# The headings by which a table's columns are recognized. Write them in lower case, with a hyphen for a space.

# Other names for the columns of a repository's file. If a table has several, the first in the list wins.
repository:
  entry: [entries, abbreviation, abbreviations, abbr, abbrev, acronym, short-form, text, term, word, token, unit, name,
          abkürzung, abk, abréviation, abrév, abreviatura, abbreviazione, afkorting, afk]
  expansion: [meaning, definition, long-form, full-form, full-name, stands-for,
              bedeutung, signification, significado, significato, betekenis, omschrijving]
  tag: [tags, pos]
  can-end: [can-end-sentence, ends-sentence]

# A heading with one of these words, such as "What it means", names the expansion if no other does.
expansion-hints: [meaning, meanings, means, definition, definitions, description, explanation,
                  expansion, expansions, expanded, stands, full, spelled]

# The columns that choose among the senses of a term, and what marks the default sense in one of them.
senses:
  section: [section, sections, section-kind, in-section]
  cues: [cues, cue, cue-word, cue-words, cue-words-nearby, near, nearby, nearby-words, words-nearby]
default-sense: [otherwise, default]

# The columns of a normalizer's word list or stop list.
word-list:
  word: [word, words, entry, term, plural, stop-word, stop-words, stopword, stopwords]
  result: [stem, becomes, singular, lemma, replacement]
  # These are not read, but show that a row is the header.
  ignored: [count, frequency, freq, rank, note, notes, comment, comments]
