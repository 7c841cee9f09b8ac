"""One record for each water-column function."""

from xteos.catalog.columns import geostrophy, interpolation, layers, stability

COLUMN_FUNCTIONS = {
    function.name: function for topic in (stability, geostrophy, layers, interpolation) for function in topic.FUNCTIONS
}
