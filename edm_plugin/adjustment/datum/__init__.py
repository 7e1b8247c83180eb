"""The datum: what holds a network in place, and what is left free."""
