//! The output in the manual is real.

use super::messages;

#[test]
fn each_faulty_grammar_is_followed_by_its_error() {
    check(include_str!("../../../../docs/conflicts.md"));
    check(include_str!("../../../../README.md"));
}

fn check(page: &str) {
    let page = page.replace("\r\n", "\n");
    let blocks: Vec<&str> = page.split("```").skip(1).step_by(2).collect();
    let mut shown = 0;
    for pair in blocks.windows(2) {
        if let Some(code) = pair[0].strip_prefix("rust,compile_fail") {
            let errors = messages(code).into_iter().map(|it| format!("error: {it}\n"));
            let errors: String = errors.collect();
            assert!(pair[1].strip_prefix("text\n") == Some(&errors), "it should be:\n{errors}");
            shown += 1;
        }
    }
    assert_eq!(shown, page.matches("```text").count());
}
