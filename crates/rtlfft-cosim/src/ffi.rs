//! The calls into a verilated model, as `sim/shim` defines them. All of the workspace's `unsafe` is here.

#![allow(unsafe_code)]

use std::{
    ffi::{CString, c_char, c_void},
    mem::ManuallyDrop,
    panic,
    path::Path,
    ptr, thread,
};

use libloading::Library;
use num_complex::Complex64;

use crate::{
    Error,
    beats::{Beats, Control},
};

/// Verilator 5.006 keeps wide temporaries on the stack: up to 7 MB in one function of a 1024-point parallel core.
/// Only what is used takes memory.
const STACK_BYTES: usize = 256 << 20;

/// When to stop clocking, and how the sink behaves.
#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pace {
    pub out_wanted: usize,
    pub linger: u64,
    pub cycle_limit: u64,
    pub hang_cycles: u64,
    pub stall_percent: u32,
}

#[repr(C)]
struct Batch {
    input: *const Control,
    in_data: *const u8,
    in_count: usize,
    out: *mut Control,
    out_data: *mut u8,
    out_capacity: usize,
    pace: Pace,
    out_count: usize,
    first_input_cycle: u64,
    backpressure_cycles: u64,
}

/// What came of a batch.
pub(crate) struct Played {
    pub output: Beats,
    pub first_input_cycle: u64,
    pub backpressure_cycles: u64,
    /// The rule of the protocol that the core broke.
    pub violation: Option<&'static str>,
}

fn violation(status: u32) -> Option<&'static str> {
    Some(match status {
        0 => return None,
        1 => "the core hung: it neither takes input nor gives the output that is expected",
        2 => "the core gave more beats than were expected",
        3 => "the output changed while the sink was stalling it",
        4 => "tready or tvalid was high on the cycle after reset",
        _ => "the RTL stopped the simulation",
    })
}

/// Verilator's runtime leaves thread-local destructors behind, so a library is never unloaded.
fn load(path: &Path) -> Result<ManuallyDrop<Library>, Error> {
    // SAFETY: the cache holds only libraries built from our shims, whose initialisers are Verilator's.
    unsafe { Library::new(path) }.map(ManuallyDrop::new).map_err(unloadable)
}

/// # Safety
/// `F` must be the type of the function that the shim exports under `name`.
unsafe fn function<F: Copy>(library: &Library, name: &str) -> Result<F, Error> {
    // SAFETY: the caller vouches for the type, and the library stays loaded.
    unsafe { library.get::<F>(name.as_bytes()) }
        .map(|symbol| *symbol)
        .map_err(unloadable)
}

fn unloadable(cause: libloading::Error) -> Error {
    Error::new(format!(
        "cannot load a verilated model ({cause}); delete its folder to have it built again"
    ))
}

fn on_a_deep_stack<T: Send>(work: impl FnOnce() -> T + Send) -> Result<T, Error> {
    thread::scope(|scope| {
        let worker = thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work);
        let worker =
            worker.map_err(|cause| Error::new(format!("cannot start a thread for the simulation: {cause}")))?;
        Ok(worker.join().unwrap_or_else(|panic| panic::resume_unwind(panic)))
    })
}

/// `core_driver.cpp` around one configuration.
#[derive(Clone, Debug)]
pub(crate) struct CoreLibrary {
    open: unsafe extern "C" fn(u32, *const c_char) -> *mut c_void,
    close: unsafe extern "C" fn(*mut c_void),
    promised_latency: unsafe extern "C" fn(*mut c_void) -> u32,
    reset: unsafe extern "C" fn(*mut c_void) -> u32,
    play: unsafe extern "C" fn(*mut c_void, *mut Batch) -> u32,
    bare_loop: unsafe extern "C" fn(*mut c_void, *const u8, usize, u64),
    in_bytes: usize,
    no_output: Beats,
}

impl CoreLibrary {
    /// The library must have been built for the ports that these empty `Beats` describe.
    pub fn load(path: &Path, no_input: &Beats, no_output: Beats) -> Result<Self, Error> {
        let library = load(path)?;
        // SAFETY: each field's type is the signature in core_driver.cpp.
        unsafe {
            Ok(Self {
                open: function(&library, "rtlfft_open")?,
                close: function(&library, "rtlfft_close")?,
                promised_latency: function(&library, "rtlfft_promised_latency")?,
                reset: function(&library, "rtlfft_reset")?,
                play: function(&library, "rtlfft_play")?,
                bare_loop: function(&library, "rtlfft_bare_loop")?,
                in_bytes: no_input.beat_bytes,
                no_output,
            })
        }
    }

    /// Powers a core up in a random state, and gives it to `work`.
    pub fn power_up<T: Send>(
        &self,
        seed: u32,
        trace: Option<&Path>,
        work: impl FnOnce(&mut Device) -> T + Send,
    ) -> Result<T, Error> {
        let trace = trace.and_then(|path| CString::new(path.as_os_str().as_encoded_bytes()).ok());
        on_a_deep_stack(|| {
            // SAFETY: the path is null, or a C string that outlives the call.
            let handle = unsafe { (self.open)(seed, trace.as_ref().map_or(ptr::null(), |path| path.as_ptr())) };
            work(&mut Device { library: self, handle })
        })
    }
}

/// One running core. It stays on the thread that opened it, as Verilator's context must.
pub(crate) struct Device<'a> {
    library: &'a CoreLibrary,
    handle: *mut c_void,
}

impl Device<'_> {
    /// One cycle of reset, and one to recover.
    pub fn reset(&mut self) -> Option<&'static str> {
        // SAFETY: the handle is open.
        violation(unsafe { (self.library.reset)(self.handle) })
    }

    /// What the core's function in `rtlfft_pkg` says. It is known after a reset.
    pub fn promised_latency(&self) -> u32 {
        // SAFETY: the handle is open.
        unsafe { (self.library.promised_latency)(self.handle) }
    }

    /// Sends `input`. More than `out_capacity` beats of output are a violation.
    pub fn play(&mut self, input: &Beats, out_capacity: usize, pace: Pace) -> Played {
        self.assert_fits(input);
        let mut output = self.library.no_output.clone();
        output.resize(out_capacity);
        let mut batch = Batch {
            input: input.control.as_ptr(),
            in_data: input.data.as_ptr(),
            in_count: input.len(),
            out: output.control.as_mut_ptr(),
            out_data: output.data.as_mut_ptr(),
            out_capacity,
            pace,
            out_count: 0,
            first_input_cycle: 0,
            backpressure_cycles: 0,
        };
        // SAFETY: the handle is open, and each buffer holds its stated number of beats of the port's size.
        let violation = violation(unsafe { (self.library.play)(self.handle, &mut batch) });
        output.resize(batch.out_count);
        Played {
            output,
            first_input_cycle: batch.first_input_cycle,
            backpressure_cycles: batch.backpressure_cycles,
            violation,
        }
    }

    /// Sends `input` round and round, and looks at no output.
    pub fn bare_loop(&mut self, input: &Beats, cycles: u64) {
        self.assert_fits(input);
        assert!(input.len() > 0);
        // SAFETY: the handle is open, and the buffer holds its stated number of beats, which is at least one.
        unsafe { (self.library.bare_loop)(self.handle, input.data.as_ptr(), input.len(), cycles) }
    }

    fn assert_fits(&self, input: &Beats) {
        assert_eq!(input.data.len(), input.len() * self.library.in_bytes);
    }
}

impl Drop for Device<'_> {
    fn drop(&mut self) {
        // SAFETY: the handle is open, and is not used again.
        unsafe { (self.library.close)(self.handle) }
    }
}

/// `ideal_shim.cpp` around one size.
#[derive(Clone, Debug)]
pub(crate) struct IdealLibrary {
    transform: unsafe extern "C" fn(*mut Complex64, bool),
    points: usize,
}

impl IdealLibrary {
    /// The library must have been built for this many points.
    pub fn load(path: &Path, points: usize) -> Result<Self, Error> {
        // SAFETY: the type is the signature in ideal_shim.cpp, and Complex64 is two doubles.
        Ok(Self {
            transform: unsafe { function(&*load(path)?, "rtlfft_ideal")? },
            points,
        })
    }

    pub fn transform(&self, frame: &mut [Complex64], inverse: bool) -> Result<(), Error> {
        if frame.len() != self.points {
            return Err(rtlfft_model::FrameError::Size(frame.len()).into());
        }
        // SAFETY: the frame has the size of the model's ports.
        unsafe { (self.transform)(frame.as_mut_ptr(), inverse) };
        Ok(())
    }
}
