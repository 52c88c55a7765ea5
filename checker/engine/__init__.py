"""Loads packs, derives values and matches rules. Knows no manufacturer."""
