"""A backup is one zip file, from which either kind of database and either kind of storage can be filled."""
