"""What the rows of a survey's tables mean. All above gets metres, radians and masks from here."""
