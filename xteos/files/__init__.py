"""Opens, joins and writes files."""
