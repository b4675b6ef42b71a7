//! A bar chart of ratios to logos, as SVG.

const WIDTH: usize = 640;
const LEFT: f64 = 190.0;
const LONGEST_BAR: f64 = 390.0;
const TOP: usize = 46;
const ROW_HEIGHT: usize = 26;

/// Draws one bar for each label and ratio. The chart has its own background, so that it reads the
/// same on light and dark pages. Labels are the benchmark's own, and need no escaping.
pub fn draw(bars: &[(&'static str, f64)]) -> String {
    let scale = LONGEST_BAR / bars.iter().map(|&(_, ratio)| ratio).fold(1.0, f64::max);
    let bottom = TOP + bars.len() * ROW_HEIGHT;
    let (height, caption, par) = (bottom + 30, bottom + 18, LEFT + scale);
    let (mut shapes, mut labels) = (String::new(), String::new());
    for (index, &(label, ratio)) in bars.iter().enumerate() {
        let (y, length) = (TOP + index * ROW_HEIGHT + 4, ratio * scale);
        let (baseline, label_x, figure_x) = (y + 14, LEFT - 10.0, par.max(LEFT + length) + 6.0);
        shapes += &format!(
            r##"<rect x="{LEFT}" y="{y}" width="{length:.1}" height="18" rx="2" fill="#4c8fd6"/>
"##
        );
        labels += &format!(
            r#"<text x="{label_x}" y="{baseline}" text-anchor="end">{label}</text>
<text x="{figure_x:.1}" y="{baseline}">{ratio:.2}×</text>
"#
        );
    }
    format!(
        r##"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}" role="img" font-family="sans-serif" font-size="13" fill="#1f2328">
<title>Throughput of maxmunch relative to logos</title>
<rect width="{WIDTH}" height="{height}" rx="6" fill="#fff"/>
<text x="16" y="27" font-size="15" font-weight="bold">Throughput relative to logos 0.16 (longer is faster)</text>
{shapes}<path d="M{par:.1} {TOP}V{bottom}" stroke="#1f2328" stroke-dasharray="4 3"/>
<text x="{par:.1}" y="{caption}" text-anchor="middle">logos = 1×</text>
{labels}</svg>
"##
    )
}
