"""Bytes to text, tables and fields: what every reader needs."""
