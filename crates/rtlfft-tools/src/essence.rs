//! The part of some SystemVerilog that can change what a tool makes of it.
//!
//! A cache key that is made from this survives an edit to a comment, and a new core's additions to a shared package.
//! Whatever is not understood here is kept, so the worst outcome is a needless rebuild.

use std::collections::HashSet;

/// A comment that starts with one of these is an instruction to a tool.
const DIRECTIVES: [&str; 8] = [
    "verilator",
    "verilog_",
    "slang",
    "synthesis",
    "synopsys",
    "pragma",
    "cadence",
    "ambit",
];
/// With one of these, a line's number can reach a message.
const NAMES_ITS_LINE: [&str; 8] = [
    "`__LINE__",
    "assert",
    "$info",
    "$warning",
    "$error",
    "$fatal",
    "$stop",
    "$finish",
];

/// `text` without its line comments and blank lines. Block comments stay, as the tools' directives are written so.
pub fn without_comments(text: &str) -> String {
    let (mut code, mut rest) = (String::with_capacity(text.len()), text);
    while let Some(start) = rest.find(['/', '"', '\\']) {
        let (before, from_start) = rest.split_at(start);
        let (token, after) = from_start.split_at(token_length(from_start));
        code += before;
        if !token.strip_prefix("//").is_some_and(is_only_for_readers) {
            code += token;
        }
        rest = after;
    }
    code += rest;
    let continues_a_macro = text.lines().any(|line| line.trim_end().ends_with('\\'));
    if continues_a_macro || NAMES_ITS_LINE.iter().any(|word| code.contains(word)) {
        return text.to_owned();
    }
    code.lines()
        .map(str::trim_end)
        .filter(|line| !line.is_empty())
        .flat_map(|line| [line, "\n"])
        .collect()
}

fn is_only_for_readers(comment: &str) -> bool {
    let comment = comment.trim_start().to_ascii_lowercase();
    !DIRECTIVES.iter().any(|directive| comment.starts_with(directive))
}

/// The bytes in the comment, string, escaped identifier or lone slash that `text` starts with.
fn token_length(text: &str) -> usize {
    let end = if text.starts_with("//") {
        text.find('\n')
    } else if let Some(inside) = text.strip_prefix("/*") {
        inside.find("*/").map(|end| end + 4)
    } else if let Some(inside) = text.strip_prefix('"') {
        let mut is_escaped = false;
        let closing = inside.bytes().position(|byte| {
            let closes = byte == b'"' && !is_escaped;
            is_escaped = byte == b'\\' && !is_escaped;
            closes
        });
        closing.map(|end| end + 2)
    } else if text.starts_with('\\') {
        text.find(char::is_whitespace)
    } else {
        Some(1)
    };
    end.unwrap_or(text.len())
}

/// Each of a design's `files` without its comments, and without the packages' functions and constants that nothing uses.
pub fn of_design<'a>(files: impl IntoIterator<Item = &'a str>) -> Vec<String> {
    let files: Vec<_> = files.into_iter().map(without_comments).collect();
    // A macro can paste a name together.
    if files.iter().any(|code| code.contains("``")) {
        return files;
    }
    let pieces: Vec<_> = files.iter().map(|code| pieces(code)).collect();
    let (mut used, mut unused) = (HashSet::new(), Vec::from_iter(pieces.iter().flatten()));
    loop {
        let reached: Vec<_> = unused.extract_if(.., |piece| piece.is_needed(&used)).collect();
        if reached.is_empty() {
            break;
        }
        used.extend(reached.iter().flat_map(|piece| words(piece.code)));
    }
    let needed = |file: &Vec<Piece>| {
        file.iter()
            .filter(|piece| piece.is_needed(&used))
            .map(|piece| piece.code)
            .collect()
    };
    pieces.iter().map(needed).collect()
}

/// Whole lines of a file.
struct Piece<'a> {
    code: &'a str,
    /// The name of the package's item that they declare.
    item: Option<&'a str>,
}

impl Piece<'_> {
    fn is_needed(&self, used: &HashSet<&str>) -> bool {
        self.item.is_none_or(|name| used.contains(name))
    }
}

fn pieces(code: &str) -> Vec<Piece<'_>> {
    if !code.lines().any(|line| line.starts_with("package ")) {
        return vec![Piece { code, item: None }];
    }
    let (mut pieces, mut rest) = (Vec::new(), code);
    while let Some(line) = rest.split_inclusive('\n').next() {
        let piece = function(rest)
            .or_else(|| constant(line))
            .unwrap_or(Piece { code: line, item: None });
        rest = &rest[piece.code.len()..];
        pieces.push(piece);
    }
    pieces
}

/// The function that `code` starts with, as the formatter lays it out.
fn function(code: &str) -> Option<Piece<'_>> {
    const END: &str = "\n  endfunction\n";
    let name = name_before(code.strip_prefix("  function automatic int ")?, '(')?;
    let code = &code[..code.find(END)? + END.len()];
    (code.matches("endfunction").count() == 1).then_some(Piece { code, item: Some(name) })
}

/// The constant, if `line` declares one and no more.
fn constant(line: &str) -> Option<Piece<'_>> {
    let name = name_before(line.strip_prefix("  localparam int ")?, '=')?;
    let is_alone = line.matches(['=', ';']).count() == 2 && line.ends_with(";\n");
    is_alone.then_some(Piece {
        code: line,
        item: Some(name),
    })
}

fn name_before(code: &str, mark: char) -> Option<&str> {
    Some(code.split_once(mark)?.0.trim_end()).filter(|&name| words(name).eq([name]))
}

fn words(code: &str) -> impl Iterator<Item = &str> {
    code.split(|c: char| !c.is_ascii_alphanumeric() && c != '_')
        .filter(|word| !word.is_empty())
}

#[cfg(test)]
mod tests {
    use super::*;

    const PACKAGE: &str = "package p;
  localparam int A = 1;  // for f
  localparam int B = 2;
  localparam int C = 3, D = 4;

  function automatic int f(input int x);
    f = x + A;
  endfunction
  function automatic int g(input int x);
    g = f(x);
  endfunction
  function automatic int h(input int x);
    h = B;
  endfunction
endpackage
";

    #[test]
    fn comments_blank_lines_and_line_ends_go() {
        assert_eq!(
            without_comments("// é\r\n\r\n  a = b / c;  // \"why\r\nd; // no end"),
            "  a = b / c;\nd;\n"
        );
    }

    #[test]
    fn what_a_tool_reads_stays() {
        for code in [
            "a = \"x \\\" // y\\\\\";\n",
            "wire \\a//b ;\n",
            "/* verilator lint_off WIDTH */ /* // */ a;\n",
            "// Synthesis translate_off\n",
            "a; //verilator coverage_off\n",
            "// moves the line's number\n\n$error(\"a\");\n",
            "`define A 1 \\\n\nb;\n",
            "/* no end // \"\n",
        ] {
            assert_eq!(without_comments(code), code);
        }
        assert_eq!(without_comments("a = \"\\\\\"; // \"\n"), "a = \"\\\\\";\n");
    }

    #[test]
    fn a_package_keeps_what_the_design_reaches() {
        let kept = of_design([PACKAGE, "`define A\nmodule m; int x = p::g(1); endmodule // h\n"]).remove(0);
        let names = ["A", "B", "C", "D", "f", "g", "h"].map(|name| words(&kept).any(|word| word == name));
        assert_eq!(names, [true, false, true, true, true, true, false], "{kept}");
        assert!(kept.ends_with("    g = f(x);\n  endfunction\nendpackage\n"));
    }

    #[test]
    fn a_macro_that_pastes_names_keeps_the_whole_package() {
        assert_eq!(
            of_design([PACKAGE, "`define M(a) p::a``_latency\n"])[0],
            without_comments(PACKAGE)
        );
    }
}
