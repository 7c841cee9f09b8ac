"""A latitude or a longitude as people type it."""

import re

from xteos.reading.geometry.position import degrees

LABELS = {"lat": "lat(?:itude)?", "lon": "lon(?:g|gitude)?"}
_SIDES = {
    "lat": {"n": "n|north|nord|norte", "s": "s|south|sud|süd|sur|sul"},
    "lon": {"e": "e|east|ost|este?", "w": "w|west|ouest|oeste"},
}
MARKS = (
    r"""[\s°º˚'′’‘´`"″”“,;_]|(?<=\d)[*:]|(?<=\d)-(?=\d)|(?:deg(?:rees?)?|min(?:utes?)?|sec(?:onds?)?|d|m)(?![a-z])\.?"""
)
_GAP = re.compile(f"(?i)(?:{MARKS})*")
_SIZE = re.compile(r"[-+]?\d+(?:\.\d*)?(?:[eE][-+]\d+)?")
_ANY_SIDE = "|".join(each for sides in _SIDES.values() for each in sides.values())
_OTHER_FACT = r"(?i)(?<![a-z])(?:lat|lon)|[^\W\d]{2,} *[:=]"


def side_of(role: str, word: str) -> str:
    """The letter of the hemisphere that a word names, if any."""
    return next(
        (side for side, names in _SIDES[role].items() if re.fullmatch(rf"(?i)(?:{names})\.?", word.strip())), ""
    )


def angle_in(role: str, phrase: str, has_decimal_comma: bool = True) -> tuple[float, bool] | None:
    """The angle that begins a phrase, and whether it names its hemisphere. None unless all of it can be read."""
    rest = re.sub(r"(\dm ?[\d.,]+)s(?![a-z])", r"\1 ", phrase.replace("−", "-"))  # seconds, not south
    rest = re.sub(r"^([\d.,]+)-(?=\s*$|[,;\t])", r"-\1", rest)
    if has_decimal_comma:
        rest = re.sub(r"^([^.,]*\d),(\d+)(?![.\d])", r"\1.\2", rest)
    sizes: list[str] = []
    side = gap = ""
    while rest:
        if size := _SIZE.match(rest):
            sizes.append(size[0])
            end = size.end()
        elif not side and (word := re.match(r"[(\[]?([^\W\d_]+)[)\]]?", rest)) and (side := side_of(role, word[1])):
            end = word.end()
            # Only minutes may follow, as in 44S30.0.
            has_minutes = re.match(r" ?\d\d?(?:\.\d+)?(?![-\d.:/°º]|[\s\d.'′]*[EWew]\b)", rest[end:])
            if sizes and not (len(sizes) == 1 and "." not in sizes[0] and has_minutes):
                rest = ""
                break
        else:
            break
        gap = marks[0] if (marks := _GAP.match(rest, end)) else ""
        rest = rest[end + len(gap) :]
    left = re.split(_OTHER_FACT, rest)[0]
    is_left_over = re.match(r"[^\w*+±]*\d", left) or (
        not side and re.search(rf"(?i)(?<![^\W\d]|/)(?:{_ANY_SIDE}|o)\b", left)
    )
    has_unknown_mark = not (side or {*"".join([*sizes, gap])} & {*".,;"}) and re.match(r"[^\W\d]+\.? ?\d", left)
    if is_left_over or has_unknown_mark or any(each[0] in "-+" for each in sizes[1:]):
        return None
    angle = degrees(role, " ".join([*sizes, side]))
    return None if angle is None else (angle, bool(side))
