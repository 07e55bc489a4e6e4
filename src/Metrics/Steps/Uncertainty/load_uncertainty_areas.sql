-- The areas whose load uncertainty is looked for.
from load_alone_areas
