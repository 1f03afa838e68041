"""How far a review has come: what is agreed, what is wrong, and what is in view."""

from collections.abc import Iterable, Sequence

from assistant.papers.review.topic import Topic


class Progress:
    def __init__(self, topics: Sequence[Topic], agreed: Iterable[str] = ()) -> None:
        """`agreed` holds digests, so it counts only for a topic that reads as it did."""
        self.topics, self.agreed, self.wrong = topics, frozenset(agreed), frozenset[str]()
        self.at = -1
        """One past the last topic is the end of the review."""
        self.go_on()

    @property
    def topic(self) -> Topic | None:
        return self.topics[self.at] if self.at < len(self.topics) else None

    @property
    def left(self) -> list[int]:
        return [at for at, topic in enumerate(self.topics) if topic.digest not in self.agreed]

    @property
    def not_agreed(self) -> list[Topic]:
        """What is wrong comes first."""
        topics = (self.topics[at] for at in self.left)
        return sorted(topics, key=lambda topic: topic.digest not in self.wrong)

    def standing(self, topic: Topic) -> str:
        if topic.digest in self.agreed:
            return "agreed"
        return "WRONG" if topic.digest in self.wrong else "to check"

    @property
    def place(self) -> str:
        total, left = len(self.topics), len(self.left)
        if self.topic is None:
            return f"{total - left} of {total} agreed"
        return f"{self.at + 1} of {total}: {self.standing(self.topic)}. {left} left"

    def settle(self, *, is_right: bool) -> None:
        this = {self.topics[self.at].digest}
        self.agreed = self.agreed | this if is_right else self.agreed - this
        self.wrong = self.wrong - this if is_right else self.wrong | this

    def go_to(self, at: int) -> None:
        self.at = min(max(at, 0), len(self.topics))

    def go_on(self) -> None:
        """To the next that is not agreed."""
        self.go_to(next((at for at in self.left if at > self.at), len(self.topics)))
