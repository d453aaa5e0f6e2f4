//! The names that logic analysers give their probes, such as `top/adc[11:0]`.

/// The width in a name such as `adc[11:0]` or `q[11..0]`.
pub(crate) fn bus_width(name: &str) -> Option<u32> {
    let range = name.strip_suffix(']')?.rsplit_once('[')?.1;
    let (high, low) = range.split_once(':').or_else(|| range.split_once(".."))?;
    high.trim()
        .parse::<u32>()
        .ok()?
        .abs_diff(low.trim().parse().ok()?)
        .checked_add(1)
}

/// A probe's own name, without its path and its range.
pub(crate) fn leaf(name: &str) -> &str {
    let name = name.rsplit(['/', '|']).next().unwrap_or(name);
    if bus_width(name).is_some() {
        name.rsplit_once('[').map_or(name, |(leaf, _)| leaf)
    } else {
        name
    }
}
