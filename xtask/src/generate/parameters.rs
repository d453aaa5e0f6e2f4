//! The table of parameters, as Python's keywords and as a table on each core's page.

use anyhow::Result;
use rtlfft_hdl::{
    Config, Core, Param, Terms,
    internal::{ParamSpec, Shape, Sizes, Values},
};

use super::ports;
use crate::{files::read, markdown};

const KEYWORDS: &str = "crates/rtlfft-python/python/rtlfft/_parameters.py";
const KEYWORDS_HEAD: &str = r#""""The keywords of `Core`, for editors and type checkers. `cargo xtask generate` writes this file."""

from typing import TypedDict


class Parameters(TypedDict, total=False):
    points: int
"#;

fn keywords() -> String {
    let lines = Param::ALL.iter().map(|&param| ParamSpec::of(param)).flat_map(|spec| {
        let kind = if matches!(spec.values, Values::Names(_)) {
            "str | int"
        } else {
            "int"
        };
        let names = [Terms::Keywords.name(spec.name)]
            .into_iter()
            .chain(spec.alias.map(str::to_owned));
        names.map(move |name| format!("    {name}: {kind}\n"))
    });
    KEYWORDS_HEAD.to_owned() + &String::from_iter(lines)
}

fn size_row(core: Core) -> Vec<String> {
    let Sizes {
        least,
        most,
        default,
        rule,
        parameter,
        value,
        ..
    } = *Sizes::of(core);
    let size = if Shape::by_default(core).takes_whole_size {
        "largest size"
    } else {
        "size"
    };
    let values = format!("from {} to {}", value(least), value(most));
    vec![
        format!("`{parameter}`"),
        value(default).to_string(),
        values,
        format!("Sets the {size} N, which is {rule} from {least} to {most}"),
    ]
}

/// `cores` share a page, and the first has every parameter that the others have.
fn row(param: Param, cores: &[Core]) -> Vec<String> {
    let spec = ParamSpec::in_core(param, cores[0]);
    let needs = spec
        .needs_in(cores[0])
        .map(|need| format!("`{}` to be {}", need.param.name(), need.values.text(None)));
    let mut meaning = spec.help.to_owned();
    if let Some(needs) = needs.reduce(|first, next| format!("{first}, and {next}")) {
        let value = if spec.is_switch() {
            "1"
        } else {
            "A value above the default"
        };
        meaning += &format!(". {value} needs {needs}");
    }
    if !cores.iter().all(|&core| param.applies_to(core)) {
        meaning += &format!(". Only `{}` has it", cores[0].module());
    }
    if let Some(limit) = spec.limit {
        meaning += &format!(". {}{}", limit[..1].to_uppercase(), &limit[1..]);
    }
    if let (Some(name), Ok(config)) = (spec.log2_name, Config::new(cores[0], Sizes::of(cores[0]).least, &[])) {
        let logs = Vec::from_iter(spec.values.list(&config).into_iter().map(u32::ilog2));
        return vec![
            format!("`{name}`"),
            config.get(param).ilog2().to_string(),
            format!("from {} to {}", logs[0], logs[logs.len() - 1]),
            format!("Log2 of {}{}", meaning[..1].to_lowercase(), &meaning[1..]),
        ];
    }
    vec![
        format!("`{}`", spec.name),
        spec.default.text(None),
        spec.values.text(None),
        meaning,
    ]
}

/// The fully parallel cores share a page.
fn page_of(core: Core) -> String {
    format!("docs/{}.md", if core.is_parallel() { Core::Parallel } else { core })
}

pub fn files() -> Result<Vec<(String, String)>> {
    let mut files = vec![(KEYWORDS.to_owned(), keywords())];
    for cores in Core::EVERY.chunk_by(|a, b| page_of(*a) == page_of(*b)) {
        let own = Param::ALL
            .iter()
            .filter(|param| param.applies_to(cores[0]))
            .map(|&param| row(param, cores));
        let rows = Vec::from_iter([size_row(cores[0])].into_iter().chain(own));
        let (path, table) = (
            page_of(cores[0]),
            markdown::table(&["Parameter", "Default", "Values", "Meaning"], &rows),
        );
        let mut page = read(&path)?;
        page.replace_range(markdown::find_block(&page, "generate", "parameters")?, &table);
        page.replace_range(
            markdown::find_block(&page, "generate", "ports")?,
            &ports::table(cores[0])?,
        );
        files.push((path, page));
    }
    Ok(files)
}
