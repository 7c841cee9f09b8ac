"""Cross-checks: one record for each way in which the water can contradict its labels."""

from xteos.crosschecks import depths, losses, stored, water

CROSS_CHECKS = (*depths.CHECKS, *stored.CHECKS, *water.CHECKS, *losses.CHECKS)
