"""One open item: its history, and the offer to record its end."""

from collections.abc import Iterator

from assistant.engine import times
from assistant.engine.items import Item
from assistant.tui import colours
from assistant.tui.screens.reader import ReaderScreen
from assistant.tui.widgets.rows import Row


class ItemScreen(ReaderScreen):
    HELP = f"E | Record that this item has ended.{ReaderScreen.HELP}"

    def __init__(self, item: Item) -> None:
        super().__init__("Open item", self._history)
        self.item = item

    def item_to_end(self) -> Item:
        return self.item

    def end_item(self, item: Item) -> None:
        self.leave()
        self.shell.end_item(item)

    def _history(self, _width: int) -> Iterator[Row]:
        item, app = self.item, self.shell
        yield Row(str(item), style=colours.STRONG)
        yield Row(f"Open for {times.age(item.since, app.clock())}. Recorded by {item.stamp.by}.")
        yield Row()
        for entry in app.desk.journal.entries(tags=[f"item:{item.number}"]):
            yield Row(entry.summary, f"{times.shown(entry.at)}  ")
