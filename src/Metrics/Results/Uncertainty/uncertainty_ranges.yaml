columns:
  histogram_range_mw: The mean range of the histogram's requirement at one time of day.
  mosaic_range_mw: The mean range of the mosaic requirement at one time of day.
