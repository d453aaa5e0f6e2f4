//! `rtlfft_split_radix`.

use rtlfft_hdl::Config;

use crate::{
    Sample,
    arithmetic::{butterfly2, quarter_turn},
    parallel,
    twiddle::Twiddles,
};

pub(crate) fn transform(config: &Config, twiddles: &Twiddles, frame: &mut [Sample]) -> i32 {
    let lsb = parallel::load(config, frame);
    tree(twiddles, frame);
    lsb
}

fn tree(twiddles: &Twiddles, data: &mut [Sample]) {
    let (log2_n, m) = (data.len().ilog2(), data.len() / 4);
    if log2_n <= 2 {
        return parallel::dit(twiddles, data, 1, log2_n, 1);
    }
    for part in [0..2 * m, 2 * m..3 * m, 3 * m..4 * m] {
        tree(twiddles, &mut data[part]);
    }
    for k in 0..m {
        let (y, z) = (k + 2 * m, k + 3 * m);
        data[y] = twiddles.rotate_const(data[y], log2_n, k);
        data[z] = twiddles.rotate_const(data[z], log2_n, 3 * k);
        butterfly2(data, y, z);
        data[z] = quarter_turn(data[z]);
        butterfly2(data, k, y);
        butterfly2(data, k + m, z);
    }
}
