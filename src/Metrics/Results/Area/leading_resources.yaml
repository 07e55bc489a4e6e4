counts:
  led_episodes: Episodes in which the resource was furthest below its usual capability.
  traced_episodes: Episodes that lost capability caused, and in which some resource was below its usual one.
