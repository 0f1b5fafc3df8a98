"""A CSV file for each table that a document prints."""

from __future__ import annotations

from reportgen.document.blocks import Document, Table
from reportgen.render.csv_files import file_names
from reportgen.render.table_values import tables_of, values_csv


def table_files(document: Document) -> dict[str, tuple[str, Table]]:
    """Each table with the name of its file, by its id."""
    tables = {table.id.removeprefix("tbl:"): table for table in tables_of(document)}
    return {tables[n].id: (f"{stem}.csv", tables[n]) for n, stem in file_names(tables).items()}


def printed_tables(document: Document) -> dict[str, bytes]:
    return {
        f"tables/printed/{name}": values_csv(table).encode()
        for name, table in table_files(document).values()
    }
