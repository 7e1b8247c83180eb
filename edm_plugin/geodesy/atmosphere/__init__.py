"""The air along a line of sight, and how much it slows light and microwaves."""
