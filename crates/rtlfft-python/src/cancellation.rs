//! Cancellation of long work by Ctrl-C. Only Python's main thread gets that signal, so another does the work, without the GIL.

use std::{
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
        mpsc::{self, RecvTimeoutError},
    },
    thread,
    time::Duration,
};

use pyo3::prelude::*;

use crate::error::Error;

const POLL: Duration = Duration::from_millis(20);

/// Tells the work that nobody waits for it any more.
#[derive(Default)]
pub struct Stop(AtomicBool);

impl Stop {
    pub fn check(&self) -> Result<(), Error> {
        if self.0.load(Ordering::Relaxed) {
            Err(Error::Tool("interrupted".to_owned()))
        } else {
            Ok(())
        }
    }
}

fn wait<T>(stop: &Stop, result: mpsc::Receiver<Result<T, Error>>) -> PyResult<T> {
    loop {
        let received = result.recv_timeout(POLL);
        // A terminal's Ctrl-C also fails any compiler that is running, so it is looked for first.
        Python::attach(|py| py.check_signals()).inspect_err(|_| stop.0.store(true, Ordering::Relaxed))?;
        match received {
            Ok(result) => return Ok(result?),
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => {
                return Err(Error::Tool("rtlfft met an internal error".into()).into());
            }
        }
    }
}

/// For work that checks its `Stop` often.
pub fn stoppable<T: Send>(py: Python, work: impl FnOnce(&Stop) -> Result<T, Error> + Send) -> PyResult<T> {
    let (stop, (sender, result)) = (&Stop::default(), mpsc::channel());
    py.detach(|| {
        thread::scope(|scope| {
            let worker = thread::Builder::new().spawn_scoped(scope, move || drop(sender.send(work(stop))))?;
            let result = wait(stop, result);
            // Joining keeps a panic from spreading, and `wait` has reported any.
            let _ = worker.join();
            result
        })
    })
}

/// For work that may block, on a compiler or a pipe. An interrupt leaves it to end by itself.
pub fn abandonable<T: Send + 'static>(
    py: Python,
    work: impl FnOnce(&Stop) -> Result<T, Error> + Send + 'static,
) -> PyResult<T> {
    let (stop, (sender, result)) = (Arc::new(Stop::default()), mpsc::channel());
    let workers_stop = stop.clone();
    thread::Builder::new().spawn(move || drop(sender.send(work(&workers_stop))))?;
    py.detach(|| wait(&stop, result))
}
