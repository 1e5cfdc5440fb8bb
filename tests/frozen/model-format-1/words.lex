lactis|NNP
in vitro|RB
blocked|VBP
blocked|JJ?
