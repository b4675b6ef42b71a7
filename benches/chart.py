"""The README's bar chart, as SVG. It has its own background, to read the same on dark pages."""

from html import escape

WIDTH, LEFT, LONGEST_BAR, TOP, ROW_HEIGHT = 680, 310, 310, 46, 26
TITLE = "Speed relative to each peer (longer is faster)"


def draw(bars):
    """Takes pairs of a label and a ratio."""
    scale = LONGEST_BAR / max(1, *(ratio for _, ratio in bars))
    bottom, par = TOP + len(bars) * ROW_HEIGHT, LEFT + scale
    size = f'width="{WIDTH}" height="{bottom + 30}"'
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} role="img" font-family="sans-serif" font-size="13">',
        f"<title>{TITLE}</title>",
        f'<rect {size} rx="6" fill="#fff"/>',
        f'<text x="16" y="27" font-size="15" font-weight="bold">{TITLE}</text>',
    ]
    for index, (label, ratio) in enumerate(bars):
        y, length = TOP + index * ROW_HEIGHT + 4, ratio * scale
        lines += [
            f'<rect x="{LEFT}" y="{y}" width="{length:.1f}" height="18" rx="2" fill="#4c8fd6"/>',
            f'<text x="{LEFT - 10}" y="{y + 14}" text-anchor="end">{escape(label)}</text>',
            f'<text x="{max(par, LEFT + length) + 6:.1f}" y="{y + 14}">{ratio:.2f}×</text>',
        ]
    lines += [
        f'<path d="M{par:.1f} {TOP}V{bottom}" stroke="#000" stroke-dasharray="4 3"/>',
        f'<text x="{par:.1f}" y="{bottom + 18}" text-anchor="middle">the peer = 1×</text>',
        "</svg>\n",
    ]
    return "\n".join(lines)
