"""The kind of section that a LOINC code stands for. Clinical documents give one, whatever the title's language."""

_CODES = {
    "complaint": "10154-3 29299-5 46239-0",
    "present-illness": "10164-2",
    "past-history": "11348-0",
    "family-history": "10157-6",
    "social-history": "29762-2",
    "medications": "10160-0 10183-2 29549-3 42346-7 75311-1",
    "allergies": "48765-2",
    "systems-review": "10187-3",
    "vital-signs": "8716-3",
    "examination": "29545-1",
    "results": "30954-2 18782-3",
    "diagnoses": "11450-4 11535-2 29548-5 46241-6",
    "assessment": "51848-0 51847-2 19005-8",
    "plan": "18776-5",
    "course": "8648-8",
    "procedure": "29554-3 47519-4",
}
SECTION_KINDS = {code: kind for kind, codes in _CODES.items() for code in codes.split()}
