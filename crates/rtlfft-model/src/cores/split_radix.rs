//! `rtlfft_split_radix`.

use rtlfft_hdl::Config;

use super::{CoreModel, complex, parallel};
use crate::{
    Counts, Sample,
    arithmetic::{butterfly2, times_minus_j},
    counts::{BUTTERFLY2, Theory},
    twiddle::Twiddles,
};

pub(super) const MODEL: CoreModel = CoreModel {
    bit_exact: |config| complex::plain(config, transform),
    counts: |theory, config| counts(theory, config.log2_n()),
    ..parallel::MODEL
};

fn transform(config: &Config, twiddles: &Twiddles, frame: &mut [Sample]) -> i32 {
    let lsb = parallel::load(config, frame);
    tree(twiddles, frame);
    lsb
}

fn tree(twiddles: &Twiddles, data: &mut [Sample]) {
    let (log2_n, m) = (data.len().ilog2(), data.len() / 4);
    if log2_n <= 2 {
        return parallel::dit(twiddles, data, 1, log2_n, 1);
    }
    for smaller in [0..2 * m, 2 * m..3 * m, 3 * m..4 * m] {
        tree(twiddles, &mut data[smaller]);
    }
    for k in 0..m {
        let (y, z) = (k + 2 * m, k + 3 * m);
        data[y] = twiddles.rotate_const(data[y], log2_n, k);
        data[z] = twiddles.rotate_const(data[z], log2_n, 3 * k);
        butterfly2(data, y, z);
        data[z] = times_minus_j(data[z]);
        butterfly2(data, k, y);
        butterfly2(data, k + m, z);
    }
}

/// C(N) = C(N/2) + 2·C(N/4) + the twiddles W^k and W^(3k) + (3N/4)·C(2).
fn counts(theory: &Theory, log2_n: u32) -> Counts {
    if log2_n <= 2 {
        return theory.dit(log2_n, 1);
    }
    let joins =
        (0..1 << (log2_n - 2)).map(|k| theory.rotation(log2_n, k) + theory.rotation(log2_n, 3 * k) + BUTTERFLY2 * 3);
    counts(theory, log2_n - 1) + counts(theory, log2_n - 2) * 2 + joins.sum()
}
