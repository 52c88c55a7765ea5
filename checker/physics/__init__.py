"""Pure functions of joint geometry. No limits and no I/O."""
