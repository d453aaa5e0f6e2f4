//! The few shapes that the manual's figures need. Their styles are classes of one style sheet.

const STYLE: &str = "text{font:12px sans-serif;fill:#222}\
    .middle{text-anchor:middle}.end{text-anchor:end}.bold{font-weight:bold}.faint{fill:#666;font-size:11px}\
    .paper{fill:#fff}.grid{stroke:#e2e2e2}.wire{fill:none;stroke:#222;stroke-width:1.3}\
    .value{fill:#dcecf7;stroke:#222}.ignored{fill:#d5d5d5;stroke:#888}.held{fill:#fbe5b6}\
    .ours{fill:#0072b2}.theirs{fill:#aaa}";

#[derive(Default)]
pub struct Svg(String);

impl Svg {
    pub fn text(&mut self, class: &str, (x, y): (usize, usize), text: &str) {
        let text = text.replace('&', "&amp;").replace('<', "&lt;");
        self.0 += &format!("<text class=\"{class}\" x=\"{x}\" y=\"{y}\">{text}</text>\n");
    }

    pub fn rectangle(&mut self, class: &str, (x, y): (usize, usize), (width, height): (usize, usize)) {
        self.0 += &format!("<rect class=\"{class}\" x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\"/>\n");
    }

    pub fn line(&mut self, class: &str, points: &[(usize, usize)]) {
        let points = Vec::from_iter(points.iter().map(|(x, y)| format!("{x},{y}")));
        self.0 += &format!("<polyline class=\"{class}\" points=\"{}\"/>\n", points.join(" "));
    }

    /// The paper is white, so that the figure can be read on a dark page too.
    pub fn finish(self, (width, height): (usize, usize)) -> String {
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\">\n\
             <style>{STYLE}</style>\n<rect class=\"paper\" width=\"100%\" height=\"100%\"/>\n{}</svg>\n",
            self.0
        )
    }
}
