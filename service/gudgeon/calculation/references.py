"""Where a method can be read, and how sure we are of the place."""

from typing import Literal, NamedTuple

Certainty = Literal["confirmed", "inferred", "from_memory"]

_DOUBTS: dict[Certainty, str] = {
    "confirmed": "",
    "inferred": " (inferred, and not checked against the work)",
    "from_memory": " (from memory, and not checked against the work)",
}


class Reference(NamedTuple):
    """It shows where to read a method, and does not claim that every formula is there."""

    work: str
    place: str
    certainty: Certainty

    def __str__(self) -> str:
        return f"{': '.join(filter(None, [self.work, self.place]))}{_DOUBTS[self.certainty]}."


class Work(NamedTuple):
    """A book, a paper or a standard. Each method cites a place in it, such as `chapter 12`."""

    citation: str

    def confirmed(self, place: str = "") -> Reference:
        """The place was seen in the work, or in a copy, a list of contents or a quotation of it."""
        return Reference(self.citation, place, "confirmed")

    def inferred(self, place: str = "") -> Reference:
        return Reference(self.citation, place, "inferred")

    def from_memory(self, place: str = "") -> Reference:
        return Reference(self.citation, place, "from_memory")
