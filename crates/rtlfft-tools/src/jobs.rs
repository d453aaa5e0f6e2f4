//! Spreads slow, independent jobs over the machine's cores.
//!
//! This is no work-stealing pool, such as rayon's. A build holds its cache entry's lock while its own jobs run, and a thread
//! that stole another build of that entry would wait for itself.

use std::{
    collections::BTreeMap,
    convert::Infallible,
    sync::{
        atomic::{AtomicUsize, Ordering},
        mpsc,
    },
    thread,
};

/// Maps `job` over `items`, and keeps their order. Jobs start in that order too, so put slow ones first.
pub fn in_parallel<T: Sync, R: Send>(items: &[T], job: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let mut results = Vec::new();
    let Ok(()) = each_in_parallel(items, job, |_, result| {
        results.push(result);
        Ok::<_, Infallible>(())
    });
    results
}

/// The same, but `each` gets a result as soon as it and all the earlier ones are ready. Its error ends the work early.
pub fn each_in_parallel<T: Sync, R: Send, E>(
    items: &[T],
    job: impl Fn(&T) -> R + Sync,
    mut each: impl FnMut(&T, R) -> Result<(), E>,
) -> Result<(), E> {
    let (started, job) = (&AtomicUsize::new(0), &job);
    let cores = thread::available_parallelism().map_or(1, usize::from);
    thread::scope(|scope| {
        let (sender, results) = mpsc::channel();
        for sender in vec![sender; cores.min(items.len())] {
            scope.spawn(move || {
                let indices = std::iter::repeat_with(|| started.fetch_add(1, Ordering::Relaxed));
                let mut done = indices.map_while(|index| Some((index, job(items.get(index)?))));
                // It fails when nobody wants more.
                let _ = done.try_for_each(|result| sender.send(result));
            });
        }
        let (mut waiting, mut next) = (BTreeMap::new(), 0);
        for (index, result) in results {
            waiting.insert(index, result);
            while let Some(result) = waiting.remove(&next) {
                each(&items[next], result)?;
                next += 1;
            }
        }
        Ok(())
    })
}

#[cfg(test)]
mod tests {
    use std::{sync::Mutex, time::Duration};

    use super::*;

    #[test]
    fn results_keep_their_order() {
        let job = |&milliseconds: &u64| {
            thread::sleep(Duration::from_millis(milliseconds));
            milliseconds
        };
        assert_eq!(in_parallel(&[40, 0, 20, 1], job), [40, 0, 20, 1]);
        assert_eq!(in_parallel(&[], job), []);
    }

    #[test]
    fn a_result_is_shown_while_a_later_job_runs() {
        let (shown, wait) = mpsc::channel();
        let wait = Mutex::new(wait);
        let job = |&is_first: &bool| is_first || wait.lock().unwrap().recv_timeout(Duration::from_secs(60)).is_ok();
        let each = |_: &bool, in_time: bool| {
            assert!(in_time);
            shown.send(())
        };
        each_in_parallel(&[true, false], job, each).unwrap();
    }
}
