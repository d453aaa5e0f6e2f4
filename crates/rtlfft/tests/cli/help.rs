//! `-h` and `--help`.

use crate::support::Desk;

#[test]
fn the_short_help_is_about_one_screen_and_starts_with_examples_that_are_not_wrapped() {
    for command in ["sim", "count", "synth", "explore", "export", "compare", "cache"] {
        let [short, long] = ["-h", "--help"].map(|flag| Desk::new().run(&format!("{command} {flag}")).passed());
        assert!(short.lines().count() <= 36, "{short}");
        assert!(short.find("Examples:").unwrap() < short.find("Options:").unwrap());
        let examples = long.split("Examples:\n").nth(1).unwrap().split("\n\n").next().unwrap();
        assert!(examples.lines().all(|line| line.starts_with("  rtlfft ")), "{examples}");
    }
}

#[test]
fn only_sim_lists_the_floating_point_model() {
    let lists_it = |command| Desk::new().run(&format!("{command} -h")).passed().contains(", ideal");
    assert!(lists_it("sim") && !lists_it("export"));
}
