import re

from support import ROOT


def test_the_notice_credits_the_data_of_every_shipped_model_and_of_no_other():
    shipped = {f"{path.parent.name}/{path.name}" for path in (ROOT / "rules").glob("*/*.model")}
    assert set(re.findall(r"[\w-]+/\w+\.model", (ROOT / "NOTICE").read_text(encoding="utf-8"))) == shipped
