//! Counts the arithmetic in the elaborated RTL.
//!
//! With `RTLFFT_COUNT` defined, each arithmetic module has a `$display` that says what it holds. Any
//! simulator would print them, but compiling a large core takes minutes. So this stops Verilator
//! after elaboration, and adds the messages up over the instances in its dump of the design.

use std::{collections::HashMap, fs};

use rtlfft_hdl::{Config, Sources};
use rtlfft_model::Counts;
use rtlfft_tools::{Verilator, at, cache, progress};
use serde::Deserialize;
use serde_json::Value;

use crate::{Error, design::Design, wrapper};

/// One module, as elaborated for one set of parameters.
#[derive(Default)]
struct Module {
    messages: Vec<String>,
    instances: Vec<String>,
}

/// Modules by an identifier that instances also use. The top one has the identifier `wrapper::TOP`.
type Modules = HashMap<String, Module>;

/// What the modules of `config` report, to compare with [`Counts::theory`].
///
/// # Errors
/// If there is no Verilator, or the RTL does not elaborate.
pub fn measure_counts(config: &Config, rtl: &Sources) -> Result<Counts, Error> {
    let verilator = Verilator::find()?;
    // JSON came in 5.022, and XML has since gone.
    let xml = verilator.release().is_some_and(|release| release < (5, 22));
    let design = Design {
        rtl: rtl.needed_by(config.core()),
        extra: &wrapper::source(config, rtl),
        top: wrapper::TOP,
        options: vec![
            if xml { "--xml-only" } else { "--json-only" }.into(),
            "-DRTLFFT_COUNT".into(),
        ],
    };
    let entry = cache::locate("counts", design.key(verilator))?;
    let entry = cache::fill(&entry, |dir| {
        let _spinner = progress::start(&format!("elaborating {config}"), None);
        let work = dir.join("work");
        let path = design
            .verilate(verilator, &work)?
            .join(if xml { "Vtop.xml" } else { "Vtop.tree.json" });
        let dump = fs::read_to_string(&path).map_err(at(&path))?;
        let modules = if xml { from_xml(&dump) } else { from_json(&dump) };
        let modules =
            modules.map_err(|cause| Error::new(format!("cannot read Verilator's dump of the design: {cause}")))?;
        let mut messages = String::new();
        collect(&modules, wrapper::TOP, &mut messages);
        fs::write(dir.join("messages"), messages)
            .and_then(|()| fs::remove_dir_all(&work))
            .map_err(at(dir))?;
        Ok::<_, Error>(())
    })?;
    Ok(total(&fs::read_to_string(entry.join("messages")).map_err(at(&entry))?))
}

/// The text that a simulation would print.
fn collect(modules: &Modules, id: &str, messages: &mut String) {
    if let Some(module) = modules.get(id) {
        messages.extend(module.messages.iter().flat_map(|message| [message, "\n"]));
        module
            .instances
            .iter()
            .for_each(|instance| collect(modules, instance, messages));
    }
}

fn total(messages: &str) -> Counts {
    let mut counts = Counts::default();
    for (name, number) in messages.split_whitespace().filter_map(|word| word.split_once('=')) {
        let count = match name {
            "general_rotations" => &mut counts.general_rotations,
            "eighth_turns" => &mut counts.eighth_turns,
            "complex_adds" => &mut counts.complex_adds,
            "real_multipliers" => &mut counts.real_multipliers,
            "real_adders" => &mut counts.real_adders,
            _ => continue,
        };
        *count += u64::from(number.parse::<u32>().unwrap_or(0));
    }
    counts
}

fn from_xml(dump: &str) -> Result<Modules, String> {
    let document = roxmltree::Document::parse(dump).map_err(|error| error.to_string())?;
    let values = |module: roxmltree::Node, tag, attribute| {
        let nodes = module.descendants().filter(|node| node.has_tag_name(tag));
        nodes
            .filter_map(|node| node.attribute(attribute).map(String::from))
            .collect()
    };
    let modules = document
        .descendants()
        .filter(|node| node.has_tag_name("module"))
        .map(|node| {
            let module = Module {
                messages: values(node, "sformatf", "name"),
                instances: values(node, "instance", "defName"),
            };
            (node.attribute("name").unwrap_or_default().to_owned(), module)
        });
    Ok(modules.collect())
}

fn from_json(dump: &str) -> Result<Modules, String> {
    fn text(node: &Value, key: &str) -> String {
        node[key].as_str().unwrap_or_default().to_owned()
    }
    fn visit(node: &Value, module: &mut Module) {
        match node["type"].as_str() {
            Some("CELL") => module.instances.push(text(node, "modp")),
            Some("SFORMATF") => module.messages.push(text(node, "name")),
            _ => {
                let lists = node
                    .as_object()
                    .into_iter()
                    .flatten()
                    .filter_map(|(_, value)| value.as_array());
                lists.flatten().for_each(|child| visit(child, module));
            }
        }
    }

    let mut parser = serde_json::Deserializer::from_str(dump);
    parser.disable_recursion_limit();
    let netlist = Value::deserialize(&mut parser).map_err(|error| error.to_string())?;
    let modules = netlist["modulesp"]
        .as_array()
        .ok_or("it lists no modules")?
        .iter()
        .map(|node| {
            let mut module = Module::default();
            visit(node, &mut module);
            (
                text(node, if node["name"] == wrapper::TOP { "name" } else { "addr" }),
                module,
            )
        });
    Ok(modules.collect())
}
