"""The one table reader: from a file's bytes, however it was saved, to columns of text, figures and times."""
