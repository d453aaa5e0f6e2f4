//! The floating-point SystemVerilog model in `sim/ideal`.

use num_complex::Complex64;
use rtlfft_hdl::{Config, Param, Sources, internal::sources_from};
use rtlfft_model::Direction;

use crate::{
    Error,
    compile::{self, Shim},
    design::Design,
    ffi::IdealLibrary,
};

/// The structure of `rtlfft_parallel` with no rounding, under Verilator.
///
/// ```
/// use rtlfft_cosim::Ideal;
/// use rtlfft_hdl::{Config, Core, Sources};
/// use rtlfft_model::Direction;
///
/// let ideal = Ideal::build(&Config::new(Core::Parallel, 2, &[])?, &Sources::embedded())?;
/// let mut frame = [3.0.into(), 1.0.into()];
/// ideal.transform(&mut frame, Direction::Forward)?;
/// assert!((frame[1] - 2.0).norm() < 1e-12);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Ideal(IdealLibrary);

impl Ideal {
    /// Builds it at the size and radix of a parallel core. It stands alone, so the RTL changes nothing.
    ///
    /// # Errors
    /// If `config` is not fully parallel, or there is no Verilator or C++ compiler.
    pub fn build(config: &Config, _rtl: &Sources) -> Result<Self, Error> {
        let (points, radix) = (config.points(), config.get(Param::Radix));
        if !config.core().is_parallel() {
            return Err(Error::new("the floating-point model is of the parallel cores only"));
        }
        let design = Design {
            rtl: sources_from([]),
            extra: concat!(
                include_str!("../ideal/rtlfft_ideal_dit.sv"),
                include_str!("../ideal/rtlfft_ideal.sv")
            ),
            top: "rtlfft_ideal",
            options: vec![
                "--cc".into(),
                format!("-GLOG2_N={}", config.log2_n()),
                format!("-GRADIX={radix}"),
                // The sums stay loops, or a large radix would unroll into N² terms.
                "--unroll-stmts".into(),
                "1".into(),
            ],
        };
        let shim = Shim {
            source: include_str!("../shim/ideal_shim.cpp"),
            ..Shim::default()
        };
        let name = format!("--core ideal --points {points} --radix {radix}");
        compile::library(&name, &design, &shim, |path| IdealLibrary::load(path, points)).map(Self)
    }

    /// Replaces a frame with its unscaled transform.
    ///
    /// # Errors
    /// If the frame's length is not the model's size.
    pub fn transform(&self, frame: &mut [Complex64], direction: Direction) -> Result<(), Error> {
        self.0.transform(frame, direction == Direction::Inverse)
    }
}
