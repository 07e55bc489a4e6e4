-- The areas for load uncertainty.
from load_alone_areas
