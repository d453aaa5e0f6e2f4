use crate::support::*;

#[test]
fn split_radix_has_72_rotations_at_64_points() {
    let counts = Desk::new().json("count --core split-radix --points 64");
    assert_eq!(
        (&counts["measured"]["rotations"], &counts["measured"]["complex_adds"]),
        (&72.into(), &384.into())
    );
    assert_eq!(counts["measured"], counts["theory"]);
}

#[test]
fn the_table_uses_the_terms_of_the_manual() {
    let table = Desk::new().run("count --radix 2 --points 8").passed().replace(' ', "");
    assert!(table.contains("|rotationsbyW8|2|2|pass|"), "{table}");
}

#[test]
#[ignore = "slow, so it runs weekly"]
fn with_no_core_chosen_every_size_meets_every_radix() {
    let desk = Desk::new();
    let tables = desk.run("count --plot growth.svg").passed().replace(' ', "");
    assert!(
        tables.contains("|512|1538|1196|1208|1200|1082|262144|") && tables.contains("40of40"),
        "{tables}"
    );
    assert!(desk.read("growth.svg").contains("direct DFT"));
}

#[test]
fn a_needless_multiplier_is_caught() {
    let desk = Desk::new();
    // The results stay right, but -i now goes through multipliers.
    desk.inject("common/rtlfft_rotate_const.sv", "4 * INDEX % N == 0", "INDEX == 0");
    let ran = desk.run("count --radix 2 --points 16 --rtl edited --json");
    let counts: serde_json::Value = serde_json::from_str(&ran.stdout).unwrap();
    assert_eq!(
        (
            ran.status,
            &counts["measured"]["rotations"],
            &counts["theory"]["rotations"]
        ),
        (1, &13.into(), &10.into())
    );
}
