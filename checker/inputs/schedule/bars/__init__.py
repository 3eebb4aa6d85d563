"""From the columns of bars in a table to the fields of its members."""
