"""One record for each water-column function."""

from xteos.catalog import sections_of
from xteos.catalog.columns.record import ColumnFunction

COLUMN_FUNCTIONS: dict[str, ColumnFunction] = {f.name: f for topic in sections_of(__name__).values() for f in topic}
