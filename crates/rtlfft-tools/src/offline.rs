//! Whether downloads are forbidden.

use std::env;

pub(crate) fn is_offline() -> bool {
    env::var_os("RTLFFT_OFFLINE").is_some_and(|value| !value.is_empty() && value != "0")
}
