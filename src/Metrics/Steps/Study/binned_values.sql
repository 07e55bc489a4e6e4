-- study_values, each with the centre of its bin.
-- stored: no
from with_bins(study_values)
