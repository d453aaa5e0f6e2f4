//! `rtlfft cache`.

use std::collections::BTreeMap;

use anyhow::{Result, ensure};
use rtlfft_tools::{cache, progress};
use serde_json::json;

use crate::text;

const EXAMPLES: &str = "Examples:
  rtlfft cache
  rtlfft cache --clear";

/// Show the cache of tools, builds and netlists, or clear it
///
/// Past RTLFFT_CACHE_MB, each new entry drops those that were used longest ago. RTLFFT_CACHE moves the folder.
#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// First remove everything that no running job is using, the installed tools too
    #[arg(long)]
    clear: bool,
    /// Print the report as one JSON object
    #[arg(long)]
    json: bool,
}

pub fn run(args: &Args) -> Result<bool> {
    let (root, limit) = (cache::root()?, cache::limit_bytes()?);
    ensure!(
        root.is_dir() || !root.exists(),
        "{}: the cache is not a folder",
        root.display()
    );
    if args.clear {
        cache::clear(&root)?;
    }
    let entries = cache::list(&root);
    if args.clear && !entries.is_empty() {
        progress::notice("what is left is in use by a running job");
    }
    let mut kinds = BTreeMap::<_, (u64, u64)>::new();
    for entry in &entries {
        let (count, bytes) = kinds.entry(entry.kind).or_default();
        (*count, *bytes) = (*count + 1, *bytes + entry.bytes);
    }
    let total: u64 = entries.iter().map(|entry| entry.bytes).sum();

    if args.json {
        let folder = root.to_string_lossy();
        text::print_json(&json!({ "folder": folder, "entries": entries.len(), "bytes": total, "limit_bytes": limit }))?;
    } else {
        let megabytes = |bytes: u64| format!("{:.1} MB", bytes as f64 / 1e6);
        let mut fields = vec![("folder", root.display().to_string())];
        fields.extend(
            kinds
                .iter()
                .map(|(&kind, &(count, bytes))| (kind, format!("{count}, in {}", megabytes(bytes)))),
        );
        fields.push(("total", megabytes(total)));
        fields.push(("limit", format!("{} MB", limit / 1_000_000)));
        text::print(&text::fields(&fields))?;
    }
    Ok(true)
}
