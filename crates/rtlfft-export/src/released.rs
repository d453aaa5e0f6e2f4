//! Knows the sources of the earlier releases by their hashes.

use sha2::{Digest, Sha256};

/// In the format of `sha256sum`, with a comment before each release.
pub const SOURCES: &str = include_str!("released.sha256");
/// From this release on, the tables have had the same ports and the same bits.
const FIRST_WITH_THESE_TABLES: &str = "# df61750";

/// A file's line in that format.
pub fn line(name: &str, bytes: &[u8]) -> String {
    format!("{:x}  {name}\n", Sha256::digest(bytes))
}

/// Whether a file of `rtl/` is unchanged from a release whose tables are like this one's.
pub fn has_our_tables(path: &str, text: &str) -> bool {
    let since = SOURCES
        .split_once(FIRST_WITH_THESE_TABLES)
        .map_or("", |(_, since)| since);
    since.contains(&line(&format!("rtl/{path}"), text.replace("\r\n", "\n").as_bytes()))
}
