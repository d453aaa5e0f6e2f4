//! The docs' tables and code blocks, and their places on a page.

use std::ops::Range;

use anyhow::{Context, Result};

pub fn row(cells: &[impl AsRef<str>]) -> String {
    cells.iter().fold("|".to_owned(), |row, cell| match cell.as_ref() {
        "" => row + " |",
        cell => format!("{row} {cell} |"),
    })
}

pub fn cells(row: &str) -> Vec<&str> {
    let row = row.trim();
    row.strip_prefix('|')
        .and_then(|row| row.strip_suffix('|'))
        .unwrap_or(row)
        .split('|')
        .map(str::trim)
        .collect()
}

/// The columns are not aligned, so that one new figure changes one line.
pub fn table(header: &[&str], rows: &[Vec<String>]) -> String {
    let lines = [row(header), row(&vec!["---"; header.len()])]
        .into_iter()
        .chain(rows.iter().map(|cells| row(cells)));
    Vec::from_iter(lines).join("\n")
}

/// The table or paragraph that follows the marker `<!-- TASK: NAME -->` and a blank line.
pub fn find_block(page: &str, task: &str, name: &str) -> Result<Range<usize>> {
    let marker = format!("<!-- {task}: {name} -->\n\n");
    let found = page
        .find(&marker)
        .with_context(|| format!("the docs have no line `{}`", marker.trim_end()))?;
    let start = found + marker.len();
    let block = page[start..].split("\n\n").next().unwrap_or_default();
    Ok(start..start + block.trim_end().len())
}

/// The lines inside each fenced block of one language.
pub fn code_blocks<'a>(page: &'a str, language: &str) -> impl Iterator<Item = Range<usize>> + use<'a> {
    let fence = format!("```{language}\n");
    let starts = Vec::from_iter(page.match_indices(&fence).map(|(at, _)| at + fence.len()));
    starts
        .into_iter()
        .map(|start| start..page[start..].find("```").map_or(page.len(), |length| start + length))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_marked_block_is_replaced() {
        let mut page =
            "Above.\n\n<!-- bench: a -->\n\n| old |\n| --- |\n\nBetween.\n\n<!-- bench: b -->\n\nOld.\n".to_owned();
        page.replace_range(
            find_block(&page, "bench", "a").unwrap(),
            &table(&["", "x"], &[vec!["y".into(), "1".into()]]),
        );
        page.replace_range(find_block(&page, "bench", "b").unwrap(), "New.");
        let table = "| | x |\n| --- | --- |\n| y | 1 |";
        assert_eq!(
            page,
            format!("Above.\n\n<!-- bench: a -->\n\n{table}\n\nBetween.\n\n<!-- bench: b -->\n\nNew.\n")
        );
        assert!(
            find_block(&page, "bench", "c")
                .unwrap_err()
                .to_string()
                .contains("<!-- bench: c -->")
        );
    }
}
