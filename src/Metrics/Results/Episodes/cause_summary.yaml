counts:
  episodes: Unbroken runs of failed intervals, each of one area and direction.
