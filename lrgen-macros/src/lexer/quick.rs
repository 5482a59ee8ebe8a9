//! Writes out a lexer's fast path, in terms of the runtime's `quick` module.
//!
//! The token being read is `bytes[start..at]`. Every block ends in a jump or a return.

use lrgen_core::grammar::TerminalId;
use lrgen_core::id::Id;
use lrgen_core::lexer::Case;
use lrgen_core::lexer::quick::{Block, ByteSet, Finish, Jump, KeywordTable, QuickPath};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::rewrite::label;

/// In the table of first bytes, the code of those that are always skipped.
const BLANK: u8 = 0xFF;
/// The code of those on which the fast path gives up.
const UNSURE: u8 = 0xFE;

/// The function `quick`, and the keywords that it needs.
pub(super) fn emit(path: &QuickPath, end: TerminalId) -> TokenStream {
    let keywords = path.keywords.as_ref().map(keywords);
    let body = with_joins(dispatch(path, end), &path.start.joins);
    quote! {
        #keywords

        #[cfg_attr(not(debug_assertions), inline(always))]
        pub(super) fn quick(bytes: &[u8], mut at: usize) -> Quick {
            'token: loop {
                let start;
                #body
            }
        }
    }
}

fn keywords(table: &KeywordTable) -> TokenStream {
    let KeywordTable { words, case, seed, displacements, keys, terminals } = table;
    let fold = *case == Case::Insensitive;
    let [displacements, keys, terminals] =
        [displacements, keys, terminals].map(|b| Literal::byte_string(b));
    // As a constant, its sizes and seed fold into the code in whichever unit that is inlined.
    quote! {
        const KEYWORDS: &Keywords<#words, #fold> = &Keywords {
            seed: #seed,
            displacements: #displacements,
            keys: #keys,
            terminals: #terminals,
        };
    }
}

/// Passes blanks and branches on the first byte, through a table of codes. A low code is the
/// terminal of a token of one byte, so those all share one branch. The high ones number the others.
fn dispatch(path: &QuickPath, end: TerminalId) -> TokenStream {
    let arms = &path.start.arms;
    // There is at most an arm for each ASCII byte, and one for the rest.
    let first_branch = UNSURE - arms.len() as u8;
    let mut firsts = [UNSURE; 256];
    assign(&mut firsts, path.blanks, BLANK);
    let mut branches = Vec::new();
    for (bytes, target) in arms {
        let terminal = single_byte_token(target).and_then(|t| u8::try_from(t.index()).ok());
        let code = terminal.filter(|&terminal| terminal < first_branch).unwrap_or_else(|| {
            let (code, target) = (first_branch + branches.len() as u8, jump(target));
            branches.push(quote!(#code => #target,));
            code
        });
        assign(&mut firsts, *bytes, code);
    }
    let firsts = Literal::byte_string(&firsts);
    let end = terminal(end);
    let has_space = path.blanks.ascii >> b' ' & 1 == 1;
    let blank = (!path.blanks.is_empty()).then(|| {
        // Long runs of blanks are indentation, and spaces are much quicker to scan than a set.
        let spaces = has_space.then(|| quote!(at = spaces(bytes, at);));
        quote!(#BLANK => { at += 1; #spaces continue 'token })
    });
    quote! {
        let Some(code) = first::<#has_space>(bytes, &mut at, #firsts) else {
            return token(#end, at, at);
        };
        start = at;
        if code < #first_branch {
            return token(code as u16, at, at + 1);
        }
        match code {
            #blank
            #(#branches)*
            _ => return unsure(start),
        }
    }
}

fn assign(firsts: &mut [u8; 256], bytes: ByteSet, code: u8) {
    for byte in bytes.ranges().into_iter().flatten() {
        firsts[usize::from(byte)] = code;
    }
}

fn single_byte_token(jump: &Jump) -> Option<TerminalId> {
    let Jump::Into(block) = jump else { return None };
    let Finish::Token(terminal) = block.otherwise else { return None };
    (block.run.is_empty() && block.arms.is_empty()).then_some(terminal)
}

fn block(block: &Block) -> TokenStream {
    let mut code = quote!(at += 1;);
    if !block.tail.is_empty() {
        let (tail, len) = (Literal::byte_string(&block.tail), block.tail.len());
        code.extend(quote! {
            if !has_tail(bytes, at, #tail) {
                return unsure(start);
            }
            at += #len;
        });
    }
    if !block.run.is_empty() {
        let ByteSet { ascii, wide } = block.run;
        code.extend(quote!(at = run::<#ascii, #wide>(bytes, at);));
    }
    code.extend(branch(block));
    let code = with_joins(code, &block.joins);
    if block.is_loop {
        let label = label("again", block.label.index());
        quote!(#label: loop { #code })
    } else {
        code
    }
}

fn branch(block: &Block) -> TokenStream {
    let otherwise = finish(block.otherwise);
    if block.arms.is_empty() {
        return otherwise;
    }
    let arms = block.arms.iter().map(|(bytes, target)| {
        let ranges = bytes.ranges().into_iter().map(|range| {
            let [first, last] = [*range.start(), *range.end()].map(Literal::u8_unsuffixed);
            if range.len() == 1 { quote!(#first) } else { quote!(#first..=#last) }
        });
        let target = jump(target);
        quote!(#(#ranges)|* => #target,)
    });
    quote! {
        match peek(bytes, at) {
            #(#arms)*
            _ => #otherwise,
        }
    }
}

/// Puts each join after a labelled block that holds all the code before it.
fn with_joins(code: TokenStream, joins: &[Block]) -> TokenStream {
    joins.iter().fold(code, |before, join| {
        let (label, after) = (label("before", join.label.index()), block(join));
        quote!(#label: { #before } #after)
    })
}

fn jump(jump: &Jump) -> TokenStream {
    match jump {
        Jump::Into(target) => {
            let code = block(target);
            quote!({ #code })
        }
        Jump::Ahead(target) => {
            let label = label("before", target.index());
            quote!(break #label)
        }
        Jump::Back(target) => {
            let label = label("again", target.index());
            quote!(continue #label)
        }
        Jump::Unsure => finish(Finish::Unsure),
    }
}

fn finish(finish: Finish) -> TokenStream {
    match finish {
        Finish::Token(id) => {
            let terminal = terminal(id);
            quote!(return token(#terminal, start, at))
        }
        Finish::Word(id) => {
            let terminal = terminal(id);
            quote!(return token(KEYWORDS.find(bytes, start, at, #terminal), start, at))
        }
        Finish::Skip => quote!(continue 'token),
        Finish::Unsure => quote!(return unsure(start)),
    }
}

fn terminal(terminal: TerminalId) -> Literal {
    Literal::usize_unsuffixed(terminal.index())
}
