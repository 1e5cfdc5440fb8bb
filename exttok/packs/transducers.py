"""Compiles a transducer: its tokens and its context become one regular expression."""

from exttok.engine.pieces import Origin
from exttok.engine.ruleset import Output, Transducer
from exttok.language.expressions import Expanded, compile_pattern, ignoring_case
from exttok.packs.names import Definition, Names
from exttok.packs.positioned import Table, Text

_BEFORE = {"preceded-by": "(?<={})", "not-preceded-by": "(?<!{})"}
_AFTER = {"followed-by": "(?={})", "not-followed-by": "(?!{})"}


def compile_transducer(table: Table, origin: Origin, order: int, shipped: bool, names: Names) -> Transducer | None:
    if ("match" in table) == ("tokens" in table):
        names.problems.append(table.problem("a transducer has either 'match', or 'tokens' for several tokens"))
        return None
    tokens = table.listed("tokens") or [table]
    if "tokens" in table:
        for key in filter(table.__contains__, ("type", "form", "drop")):
            names.problems.append(table.key(key).problem(f"with 'tokens', '{key}' goes with each token"))
    parts = [(template, table[key]) for key, template in _BEFORE.items() if key in table]
    outputs = []
    for index, token in enumerate(tokens):
        settings = token if isinstance(token, Table) else Table()
        group = f"_token{index}" if len(tokens) > 1 else 0
        parts.append((f"(?P<{group}>{{}})" if group else "(?:{})", settings.get("match", token)))
        form = str(settings["form"]) if "form" in settings else None
        outputs.append(Output(group, names.type_of(settings.get("type")), form, settings.flag("drop")))
    parts += [(template, table[key]) for key, template in _AFTER.items() if key in table]
    expanded = [names.expand(Definition(text, shipped)) if isinstance(text, Text) else None for _, text in parts]
    sources = [template.format(each.source) for (template, _), each in zip(parts, expanded, strict=True) if each]
    if len(sources) < len(parts):
        return None
    whole = Expanded("".join(sources), all(each and each.shipped for each in expanded))
    with names.reporting(parts[0][1]):
        pattern = compile_pattern(ignoring_case(whole) if table.flag("ignore-case") else whole, origin)
        priority = int(table.get("priority", 0))
        return Transducer(origin, pattern, tuple(outputs), priority, table.flag("maybe"), order)
    return None
