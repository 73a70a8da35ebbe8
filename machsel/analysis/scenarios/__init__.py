"""What if: changed copies of a project, solved and set side by side."""
