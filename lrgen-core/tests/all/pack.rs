//! Packed tables, read as the runtime's format says, against the tables that they were made from.

use fastrand::Rng;
use lrgen_core::analysis::Analysis;
use lrgen_core::automaton::{Algorithm, Automaton, StateLimit};
use lrgen_core::grammar::{EntryId, Grammar, RuleId, TerminalId};
use lrgen_core::id::{Id, IdVec};
use lrgen_core::pack::{Cells, Layout, Matrix, Packed, WorkId, pack};
use lrgen_core::table::Table;
use lrgen_oracle::random::{self, Shape};
use lrgen_oracle::{interpreter, notation};

fn cell(cells: &Cells, index: usize) -> usize {
    let bytes = &cells.bytes[index * cells.width..][..cells.width];
    bytes.iter().rfold(0, |value, &byte| value << 8 | usize::from(byte))
}

fn look_up(matrix: &Matrix, row: u32, column: usize) -> u32 {
    let row = row as usize;
    (match matrix {
        Matrix::Dense { columns, cells } => cell(cells, row * columns + column),
        Matrix::Displaced { starts, defaults, columns, cells } => {
            let index = cell(starts, row) + column;
            if cell(columns, index) == column { cell(cells, index) } else { cell(defaults, row) }
        }
    }) as u32
}

/// The work that parsing `input` does, or the index of the terminal at which it fails.
fn run(packed: &Packed, start: u32, input: &[TerminalId]) -> Result<Vec<WorkId>, usize> {
    let (mut stack, mut work, mut at) = (vec![start], Vec::new(), 0);
    // Resolved conflicts can make a table reduce for ever.
    for _ in 0..100 * input.len() {
        let mut code = look_up(&packed.action, stack[stack.len() - 1], input[at].index());
        if code >= packed.accept {
            return if code == packed.accept { Ok(work) } else { Err(at) };
        }
        at += usize::from(code < packed.first_empty);
        if code >= packed.first_reduce {
            stack.pop();
        }
        // Here the stack lacks the entry of the last symbol.
        while code >= packed.first_fused {
            let reduction = packed.reductions[(code - packed.first_fused) as usize];
            work.extend(reduction.work);
            stack.truncate(stack.len() + 1 - reduction.length);
            code = look_up(
                &packed.goto,
                reduction.lhs.index() as u32,
                stack[stack.len() - 1] as usize,
            );
        }
        stack.push(code);
    }
    Err(at)
}

/// Some rules do nothing, some share their work, and some have their own.
fn random_work(rng: &mut Rng, grammar: &Grammar) -> IdVec<RuleId, Option<WorkId>> {
    let work = |rule: RuleId| [None, Some(0), Some(rule.index())][rng.usize(..3)].map(WorkId::new);
    grammar.rules().ids().map(work).collect()
}

fn check(rng: &mut Rng, grammar: &Grammar, algorithm: Algorithm) -> [Packed; 2] {
    let automaton =
        Automaton::build(grammar, &Analysis::new(grammar), algorithm, StateLimit::DEFAULT);
    let (table, work) = (Table::new(grammar, &automaton.unwrap()), random_work(rng, grammar));
    let layouts = [Layout::BySize, Layout::Displaced].map(|it| pack(grammar, &table, &work, it));
    for _ in 0..12 {
        let entry = EntryId::new(rng.usize(..grammar.entries().len()));
        let mut input = random::input(rng, grammar, entry);
        let expected = interpreter::parse(grammar, &table, entry, &input)
            .map(|tree| tree.rules().into_iter().filter_map(|rule| work[rule]).collect())
            .map_err(|rejection| rejection.at);
        input.push(grammar.end());
        for packed in &layouts {
            let found = run(packed, packed.states[table.start(entry)].unwrap(), &input);
            assert_eq!(found, expected, "{input:?}, {algorithm}:\n{}", notation::to_yacc(grammar));
        }
    }
    layouts
}

#[test]
fn both_layouts_do_the_same_work_and_fail_at_the_same_place_as_the_table() {
    for seed in 0..1000 {
        let rng = &mut Rng::with_seed(seed);
        let grammar = random::grammar(rng, Shape { entries: 2, ..Shape::WITH_PRECEDENCE });
        check(rng, &grammar, Algorithm::ALL[seed as usize % Algorithm::ALL.len()]);
    }
}

#[test]
fn a_displaced_matrix_has_every_cell_of_the_dense_one() {
    let shape = Shape {
        terminals: 26,
        nonterminals: 24,
        alternatives: 6,
        length: 5,
        ..Shape::WITH_PRECEDENCE
    };
    let mut most_codes = 0;
    for seed in 0..20 {
        let rng = &mut Rng::with_seed(seed);
        let grammar = random::grammar(rng, shape);
        let [dense, displaced] = check(rng, &grammar, Algorithm::Lalr);
        most_codes = most_codes.max(dense.accept);
        for (dense, displaced) in [(dense.action, displaced.action), (dense.goto, displaced.goto)] {
            let Matrix::Dense { columns, cells } = &dense else { panic!("the matrix is small") };
            for index in 0..cells.bytes.len() / cells.width {
                let found = look_up(&displaced, (index / columns) as u32, index % columns);
                assert_eq!(found as usize, cell(cells, index), "seed {seed}");
            }
        }
    }
    assert!(most_codes > 0xFF, "no cell needed two bytes");
}
