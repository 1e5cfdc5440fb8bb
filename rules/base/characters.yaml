characters:
  # Spaces of every width, direction marks, the zero-width space, the byte-order mark and invisible operators.
  delimiter: {unicode: [White_Space, Bidi_Control], add: "\x03\x1c\x1d\x1e\x1f\u200b\u2061\u2062\u2063\u2064\ufeff"}

  upper: {unicode: [Lu, Lt]}
  lower: {unicode: Ll}
  letter: {unicode: [L, M]}
  mark: {unicode: M}
  digit: {unicode: Nd}
  alnum: {classes: [letter, digit]}
  # The soft hyphen and the joiners: they are not seen, so they do not end a word.
  invisible: "\u00ad\u200c\u200d\u2060"
  subscript: "₀₁₂₃₄₅₆₇₈₉"
  superscript: "⁰¹²³⁴⁵⁶⁷⁸⁹"
  # Digits, and all else that stands for a number, such as ½ and Ⅳ.
  number-character: {unicode: N}
  # They tell a range, as in "Number from 34 to 42", what "38,5" and "1,000" are worth. A language narrows them.
  decimal-mark: ".,"
  thousands-mark: ","

  hyphen: "-‐‑"
  dash: "‒–—―"
  minus: "-‐‑–−"
  apostrophe: "'’"
  sentence-end: ".?!…。？！؟।"
  separator: ",;:，；：、"
  open-bracket: {unicode: Ps, remove: "„‚"}
  close-bracket: {unicode: Pe}
  quote: "\"'`´‘’‚‛“”„‟«»‹›"
  bullet: "•‣⁃◦▪●○■□►➢✓·*"
  currency: {unicode: Sc}
  punctuation: {unicode: P}
  symbol: {unicode: S}
