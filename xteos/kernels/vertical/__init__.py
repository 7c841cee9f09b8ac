"""The pointwise steps of the water-column calculations."""
