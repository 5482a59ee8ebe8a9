//! What is parsed.

use std::path::Path;

use anyhow::Result;
use harness::generate::{self, Shape};
use harness::inputs::{self, Input};

/// The job that a parser is given.
#[derive(Clone, Copy, PartialEq)]
pub enum Task {
    Json,
    Calc,
    /// Calc, with a parser that is made for each text.
    CalcAfresh,
    Lua,
}

pub struct Workload {
    pub name: String,
    pub task: Task,
    /// Lazy, so that a profile of one workload holds nothing of the others.
    pub load: Box<dyn Fn() -> Result<Vec<Input>>>,
}

const SEEDED_BYTES: usize = 2_000_000;

const SHORT: &str = "12 + 345 * (6 - 78) * -9 + 10;";
const _: () = assert!(SHORT.len() == 30);

pub fn all(data: Option<&Path>, lua: Option<&Path>) -> Result<Vec<Workload>> {
    let mut workloads = match data {
        Some(data) => inputs::files(data, "json")?.iter().map(|it| file(Task::Json, it)).collect(),
        None => [
            ("strings", Shape::Strings),
            ("numbers", Shape::Numbers),
            ("objects", Shape::IndentedObjects),
        ]
        .map(|(name, shape)| made(name, Task::Json, move || generate::json(shape, SEEDED_BYTES)))
        .into_iter()
        .collect::<Vec<_>>(),
    };
    workloads.push(match data.map(|data| data.join("calc.txt")).filter(|path| path.exists()) {
        Some(path) => file(Task::Calc, &path),
        None => made("calc", Task::Calc, || generate::calc(SEEDED_BYTES)),
    });
    workloads.push(made("short", Task::CalcAfresh, || SHORT.into()));
    let lua = lua.map(Path::to_owned);
    let load = Box::new(move || inputs::lua(lua.as_deref()));
    workloads.push(Workload { name: "lua".into(), task: Task::Lua, load });
    Ok(workloads)
}

fn file(task: Task, path: &Path) -> Workload {
    let (name, path) = (inputs::stem(path), path.to_owned());
    Workload { name, task, load: Box::new(move || Ok(vec![Input::read(&path)?])) }
}

fn made(name: &'static str, task: Task, text: impl Fn() -> String + 'static) -> Workload {
    Workload { name: name.into(), task, load: Box::new(move || Ok(vec![Input::new(name, text())])) }
}
