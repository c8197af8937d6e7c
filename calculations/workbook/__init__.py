"""A whole document as a workbook that people edit."""
