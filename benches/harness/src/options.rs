//! The command line.

use std::{env, fmt::Display, path::PathBuf, process, str::FromStr};

use anyhow::{Result, ensure};

/// The arguments that have not been asked for yet.
pub struct Options(pico_args::Arguments);

impl Options {
    /// Reads the command line; on `--help`, prints `usage` and exits.
    pub fn new(usage: &str) -> Self {
        let mut arguments = pico_args::Arguments::from_env();
        if arguments.contains(["-h", "--help"]) {
            println!("{usage}");
            process::exit(0);
        }
        Self(arguments)
    }

    pub fn flag(&mut self, name: &'static str) -> bool {
        self.0.contains(name)
    }

    pub fn value<T: FromStr<Err: Display>>(&mut self, name: &'static str) -> Result<Option<T>> {
        Ok(self.0.opt_value_from_str(name)?)
    }

    /// A count of at least one.
    pub fn count(&mut self, name: &'static str, default: usize) -> Result<usize> {
        let count = self.value(name)?.unwrap_or(default);
        ensure!(count > 0, "{name} must be at least 1");
        Ok(count)
    }

    /// The folder in the option `name`, else in the environment's `variable`.
    pub fn folder(&mut self, name: &'static str, variable: &str) -> Result<Option<PathBuf>> {
        Ok(self.value(name)?.or_else(|| env::var_os(variable).map(PathBuf::from)))
    }

    /// Keeps the items whose name is in the option's comma-separated list, or all if it is absent.
    pub fn select<T>(
        &mut self,
        option: &'static str,
        mut items: Vec<T>,
        name: impl Fn(&T) -> &str,
    ) -> Result<Vec<T>> {
        if let Some(list) = self.value::<String>(option)? {
            let names: Vec<_> = items.iter().map(&name).collect();
            for wanted in list.split(',') {
                ensure!(
                    names.contains(&wanted),
                    "{option}: `{wanted}` is none of {}",
                    names.join(", ")
                );
            }
            items.retain(|item| list.split(',').any(|wanted| wanted == name(item)));
        }
        Ok(items)
    }

    /// Refuses whatever is left.
    pub fn finish(self) -> Result<()> {
        let rest = self.0.finish();
        ensure!(rest.is_empty(), "unexpected argument {:?}; try --help", rest[0]);
        Ok(())
    }
}
