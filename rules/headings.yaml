# The headings by which a table's columns are recognized. Write them in lower case, with a hyphen for a space.

# Other names for the columns of a repository's file. If a table has several, the first in the list wins.
repository:
  entry: [entries, abbreviation, abbreviations, abbr, abbrev, acronym, short-form, text, term, word, token, unit, name,
          abkürzung, abk, abréviation, abrév, abreviatura, afkorting, afk]
  expansion: [meaning, definition, long-form, full-form, full-name, stands-for,
              bedeutung, signification, significado, betekenis, omschrijving]
  tag: [tags, pos]
  can-end: [can-end-sentence, ends-sentence]

# A heading with one of these words, such as "What it means", names the expansion if no other does.
expansion-hints: [meaning, meanings, means, definition, definitions, description, explanation,
                  expansion, expansions, expanded, stands, full, spelled]

# The columns of a normalizer's word list or stop list.
word-list:
  word: [word, words, entry, term, plural, stop-word, stop-words, stopword, stopwords]
  result: [stem, becomes, singular, lemma, replacement]
  # These are not read, but show that a row is the header.
  ignored: [count, frequency, freq, rank, note, notes, comment, comments]
