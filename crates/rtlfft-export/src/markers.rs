//! Leaves out of a named export what the RTL marks as optional.
//!
//! Vivado's block designs refuse a module that is missing or recursive, even in a branch that is not taken. So the RTL
//! has two kinds of comment:
//!
//! - `// export: omit` ends a line that is always left out.
//! - `// export: keep if CONDITION` and `// export: end` stand on their own lines, around an instance that only some
//!   configurations use. The condition is a Jinja expression on `CORE`, `POINTS`, `LOG2_N` and the parameters.

use std::{collections::BTreeMap, iter};

use anyhow::{Result, anyhow, bail};
use minijinja::Value;
use rtlfft_hdl::{Config, Param, internal::inner};

use crate::template;

pub const MARKER: &str = "// export: ";
/// What only `rtlfft count` uses lies between these.
const COUNTS: (&str, &str) = ("`ifdef RTLFFT_COUNT", "`endif");

/// A parameter has the value that it has in the innermost core which has it.
pub fn conditions_of(config: &Config) -> Value {
    let cores: Vec<_> = iter::successors(Some(config.clone()), inner).collect();
    let value = |param: Param| {
        cores
            .iter()
            .rfind(|inner| param.applies_to(inner.core()))
            .unwrap_or(config)
            .get(param)
    };
    let mut values = BTreeMap::from_iter(
        Param::ALL
            .iter()
            .map(|&param| (param.name(), Value::from(value(param)))),
    );
    values.insert("CORE", config.core().name().into());
    values.insert("POINTS", config.points().into());
    values.insert("LOG2_N", config.log2_n().into());
    values.into()
}

/// One file with no markers and no counts, and without what `conditions` rule out.
pub fn apply(text: &str, conditions: &Value) -> Result<String> {
    let (mut kept, mut lines) = (String::new(), text.lines());
    while let Some(line) = lines.next() {
        let indent = &line[..line.len() - line.trim_start().len()];
        match line.split_once(MARKER).map(|(_, marker)| marker.trim_end()) {
            None if line.trim() == COUNTS.0 => {
                lines_until(COUNTS.1, &mut lines)?;
                kept.truncate(kept.trim_end().len() + 1);
            }
            None => kept.extend([line, "\n"]),
            Some("omit") => kept.extend([indent, "// Left out of this export.\n"]),
            Some(marker) => {
                let Some(condition) = marker.strip_prefix("keep if ") else {
                    bail!("`{}` is out of place", line.trim())
                };
                let marked = lines_until(&format!("{MARKER}end"), &mut lines)?;
                match holds(condition, conditions).map_err(|cause| anyhow!("`{}`: {cause}", line.trim()))? {
                    true => kept += &apply(&marked, conditions)?,
                    false => kept.extend([indent, "// Not used with these parameters.\n"]),
                }
            }
        }
    }
    Ok(kept)
}

fn holds(condition: &str, conditions: &Value) -> Result<bool> {
    let environment = template::environment()?;
    let expression = environment.compile_expression(condition)?;
    if let Some(name) = expression
        .undeclared_variables(false)
        .iter()
        .find(|name| conditions.get_attr(name).is_ok_and(|value| value.is_undefined()))
    {
        bail!("there is no parameter {name}");
    }
    Ok(expression.eval(conditions)?.is_true())
}

/// Takes the lines up to `end`, and that line too.
fn lines_until<'a>(end: &str, lines: &mut impl Iterator<Item = &'a str>) -> Result<String> {
    let mut taken = String::new();
    for line in lines {
        if line.trim() == end {
            return Ok(taken);
        }
        taken.extend([line, "\n"]);
    }
    bail!("a line `{end}` is missing")
}

#[cfg(test)]
mod tests {
    use rtlfft_hdl::Core;

    use super::*;

    fn for_two_real_lanes(text: &str) -> Result<String, String> {
        let config = Config::new(Core::Real, 64, &[(Param::Lanes, 2)]).unwrap();
        apply(text, &conditions_of(&config)).map_err(|error| error.to_string())
    }

    #[test]
    fn only_what_is_marked_goes_however_its_lines_end() {
        let marked =
            |condition| format!("a);\n  // export: keep if {condition}\n  b (c);\n  d\n  ;\n  // export: end\ne\n");
        assert_eq!(
            for_two_real_lanes(&marked("CORE == \"real\"")).unwrap(),
            "a);\n  b (c);\n  d\n  ;\ne\n"
        );
        // The complex core inside has one lane.
        assert_eq!(
            for_two_real_lanes(&marked("LANES > 1")).unwrap(),
            "a);\n  // Not used with these parameters.\ne\n"
        );
        assert_eq!(
            for_two_real_lanes(" a ();  // export: omit\r\nb\r\n").unwrap(),
            " // Left out of this export.\nb\n"
        );
    }

    #[test]
    fn a_marker_that_makes_no_sense_is_refused() {
        for (text, cause) in [
            ("// export: keep if LANES > 1\n", "`// export: end` is missing"),
            ("// export: end\n", "out of place"),
            ("// export: drop\n", "out of place"),
            ("// export: keep if LANE == 1\n// export: end\n", "no parameter LANE"),
            ("// export: keep if LANES >\n// export: end\n", "syntax error"),
        ] {
            let refusal = for_two_real_lanes(text).unwrap_err();
            assert!(refusal.contains(cause), "{refusal}");
        }
    }
}
