//! Runs a command and measures it.

use std::io::{self, Read};
use std::mem::MaybeUninit;
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Command, ExitStatus, Stdio};

use anyhow::{Context, Result, ensure};

/// What a command cost, with all the processes that it started.
#[derive(Clone, Copy)]
pub struct Cost {
    /// User and system time.
    pub seconds: f64,
    /// The largest resident set of any one process.
    pub bytes: f64,
}

/// A command that has ended.
pub struct Run {
    pub cost: Cost,
    pub status: ExitStatus,
    pub stderr: String,
}

impl Run {
    /// Whether [`limit_seconds`] stopped it.
    pub fn was_stopped(&self) -> bool {
        self.status.signal() == Some(libc::SIGKILL)
    }
}

/// Runs `command` to whatever end, and drops its standard output.
pub fn run(command: &mut Command) -> Result<Run> {
    let child = command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::piped()).spawn();
    let mut child = child.with_context(|| cannot_run(command))?;
    let mut stderr = Vec::new();
    child.stderr.take().expect("it is piped").read_to_end(&mut stderr)?;

    let (mut status, mut usage) = (0, MaybeUninit::uninit());
    // SAFETY: both pointers are valid to write, and `usage` is read only once it has been written.
    let usage = unsafe {
        if libc::wait4(child.id() as libc::pid_t, &mut status, 0, usage.as_mut_ptr()) < 0 {
            return Err(io::Error::last_os_error().into());
        }
        usage.assume_init()
    };
    let seconds = |time: libc::timeval| time.tv_sec as f64 + time.tv_usec as f64 / 1e6;
    let cost = Cost {
        seconds: seconds(usage.ru_utime) + seconds(usage.ru_stime),
        bytes: usage.ru_maxrss as f64 * 1024.0,
    };
    let stderr = String::from_utf8_lossy(&stderr).into_owned();
    Ok(Run { cost, status: ExitStatus::from_raw(status), stderr })
}

/// The cost of a command that must succeed.
pub fn cost(command: &mut Command) -> Result<Cost> {
    let Run { cost, status, stderr } = run(command)?;
    ensure!(status.success(), "{command:?} ended with {status}:\n{stderr}");
    Ok(cost)
}

/// The standard output of a command that must succeed.
pub fn output(command: &mut Command) -> Result<String> {
    let output = command.output().with_context(|| cannot_run(command))?;
    let stderr = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "{command:?} ended with {}:\n{stderr}", output.status);
    Ok(String::from_utf8(output.stdout)?)
}

/// Has the system kill `command` once it has used so much CPU time.
pub fn limit_seconds(command: &mut Command, seconds: u8) -> &mut Command {
    let limit = libc::rlimit { rlim_cur: seconds.into(), rlim_max: seconds.into() };
    // SAFETY: the closure makes one system call and does not allocate.
    unsafe {
        command.pre_exec(move || match libc::setrlimit(libc::RLIMIT_CPU, &limit) {
            0 => Ok(()),
            _ => Err(io::Error::last_os_error()),
        })
    }
}

fn cannot_run(command: &Command) -> String {
    format!("cannot run {}", command.get_program().display())
}
