"""Earlier years' totals, from a plain table or from the NPI's published layout."""
