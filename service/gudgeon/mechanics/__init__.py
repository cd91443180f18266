"""The mechanics that several procedures share, as pure functions in SI units."""
