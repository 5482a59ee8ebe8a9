//! The tests of the `lrgen` command, all through its binary.

mod automaton;
mod check;
mod files;
mod generate;
mod import;
mod manual;
mod parse;
mod real;
mod report;
mod run;
mod rust;
mod table;
mod terminal;
mod textbook;
