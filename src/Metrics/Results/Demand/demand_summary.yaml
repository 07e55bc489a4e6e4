columns:
  is_load_alone: Whether every comparison lacked all three adders.
counts:
  compared_areas: Areas with a change of demand in that step.
  comparisons: Intervals compared, over all areas and steps.
  risen_areas: Areas whose mean demand rose by 1 MW or more in that step.
  fallen_areas: Areas whose mean demand fell by 1 MW or more in that step.
