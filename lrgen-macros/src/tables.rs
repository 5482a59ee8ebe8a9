//! Packed tables as statics.

use lrgen_core::grammar::Symbol;
use lrgen_core::id::Id;
use lrgen_core::pack::{Cells, Matrix, Packed};
use lrgen_syntax::definition::Operand;
use lrgen_syntax::expand::{Expansion, Origin};
use proc_macro2::{Literal, TokenStream};
use quote::{format_ident, quote};

use crate::context::Context;
use crate::rewrite::number;

/// The constant `TABLES`, for a module that imports the runtime's names.
///
/// It is a constant, so that every use knows its layout, and its bytes are statics, so that no use
/// copies them.
pub(crate) fn emit(context: &Context<'_>, expansion: &Expansion, packed: &Packed) -> TokenStream {
    let mut statics = Statics::default();
    let (action, goto) = (statics.matrix(&packed.action), statics.matrix(&packed.goto));
    let lengths = statics.numbers(packed.reductions.iter().map(|it| it.length));
    let left_sides = statics.numbers(packed.reductions.iter().map(|it| it.lhs.index()));
    let value_stacks = statics.numbers(packed.symbols.iter().map(|symbol| {
        let operand = match *symbol {
            Some(Symbol::Terminal(terminal)) => Operand::Terminal(terminal),
            Some(Symbol::Nonterminal(nonterminal)) => match expansion.origins[nonterminal] {
                Origin::Definition(id) => Operand::Definition(id),
                Origin::Tail(_) => return 0,
            },
            None => return 0,
        };
        context.stack_of(operand).map_or(0, |stack| stack.index() + 1)
    }));
    let end = number(expansion.grammar.end().index());
    let Packed { first_forced, first_fused, first_empty, first_reduce, accept, .. } = packed;
    let statics = statics.items;
    quote! {
        #statics
        pub const TABLES: &Tables = &Tables {
            action: #action,
            goto: #goto,
            lengths: #lengths,
            left_sides: #left_sides,
            value_stacks: #value_stacks,
            end: Terminal(#end),
            first_forced: #first_forced,
            first_fused: #first_fused,
            first_empty: #first_empty,
            first_reduce: #first_reduce,
            accept: #accept,
        };
    }
}

#[derive(Default)]
struct Statics {
    items: TokenStream,
    count: usize,
}

impl Statics {
    fn cells(&mut self, Cells { width, bytes }: &Cells) -> TokenStream {
        self.count += 1;
        let (name, length, literal) =
            (format_ident!("CELLS_{}", self.count), bytes.len(), Literal::byte_string(bytes));
        self.items.extend(quote!(static #name: [u8; #length] = *#literal;));
        quote!(Cells::new(#width, &#name))
    }

    fn numbers(&mut self, values: impl Iterator<Item = usize>) -> TokenStream {
        self.cells(&Cells::new(&values.map(|value| value as u32).collect::<Vec<_>>()))
    }

    fn matrix(&mut self, matrix: &Matrix) -> TokenStream {
        match matrix {
            Matrix::Dense { columns, cells } => {
                let cells = self.cells(cells);
                quote!(Matrix::Dense { columns: #columns, cells: #cells })
            }
            Matrix::Displaced { starts, defaults, columns, cells } => {
                let [starts, defaults, columns, cells] =
                    [starts, defaults, columns, cells].map(|it| self.cells(it));
                quote!(Matrix::Displaced {
                    starts: #starts,
                    defaults: #defaults,
                    columns: #columns,
                    cells: #cells,
                })
            }
        }
    }
}
