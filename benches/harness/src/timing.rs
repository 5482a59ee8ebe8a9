//! Timing that holds up on a shared machine: CPU time, interleaved rounds and medians.

use std::hint::black_box;

/// What `work` returns, and the seconds of CPU time that it took on this thread.
pub fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let start = thread_seconds();
    let value = black_box(work());
    (value, thread_seconds() - start)
}

fn thread_seconds() -> f64 {
    let mut now = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: `now` is valid to write.
    let status = unsafe { libc::clock_gettime(libc::CLOCK_THREAD_CPUTIME_ID, &mut now) };
    assert_eq!(status, 0, "this system has no clock for a thread's CPU time");
    now.tv_sec as f64 + now.tv_nsec as f64 / 1e9
}

/// The seconds that `work` takes, without those of dropping what it returns.
pub fn seconds<T>(work: impl FnOnce() -> T) -> f64 {
    let (value, seconds) = timed(work);
    drop(value);
    // A large request makes glibc merge the freed chunks now, and not on the next one's clock.
    drop(black_box(Vec::<u8>::with_capacity(1 << 20)));
    seconds
}

/// Makes glibc keep freed pages, so that page faults do not depend on who ran before.
pub fn keep_freed_pages() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: these settings may change at any time.
    unsafe {
        libc::mallopt(libc::M_TRIM_THRESHOLD, i32::MAX);
        libc::mallopt(libc::M_MMAP_MAX, 0);
    }
}

/// Measures every subject once a round, so that a slow spell hits all alike, and each round starts
/// with the next. Returns the samples by subject.
pub fn interleave<S, T>(
    rounds: usize,
    subjects: &[S],
    mut measure: impl FnMut(&S) -> T,
) -> Vec<Vec<T>> {
    let mut samples: Vec<_> = subjects.iter().map(|_| Vec::with_capacity(rounds)).collect();
    for round in 0..rounds {
        for turn in 0..subjects.len() {
            let index = (round + turn) % subjects.len();
            samples[index].push(measure(&subjects[index]));
        }
    }
    samples
}

/// The median time of each subject over interleaved rounds.
pub fn medians<S>(rounds: usize, subjects: &[S], measure: impl FnMut(&S) -> f64) -> Vec<f64> {
    interleave(rounds, subjects, measure).into_iter().map(median).collect()
}

pub fn median(samples: impl IntoIterator<Item = f64>) -> f64 {
    quantile(samples, 0.5)
}

/// The sample that `share` of the others are below. NaN if there is none.
pub fn quantile(samples: impl IntoIterator<Item = f64>, share: f64) -> f64 {
    let mut samples = Vec::from_iter(samples);
    samples.sort_by(f64::total_cmp);
    let index = (samples.len().saturating_sub(1) as f64 * share).round() as usize;
    samples.get(index).copied().unwrap_or(f64::NAN)
}
