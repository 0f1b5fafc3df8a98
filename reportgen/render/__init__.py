"""Blocks to HTML and PDF, findings to CSV and workbooks, and files to their folder."""
