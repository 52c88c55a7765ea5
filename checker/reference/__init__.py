"""What the packs say, for look-up commands and the generated docs."""
