"""The look of a page's row of tabs."""

TAB_STYLE = """
QTabBar::tab { background: transparent; border: 0; border-bottom: 2px solid transparent;
    padding: 7px 10px; }
QTabBar::tab:selected { border-bottom-color: palette(link); }
QTabBar::tab:hover, QTabBar::tab:selected:focus { background: palette(highlight); }
"""
