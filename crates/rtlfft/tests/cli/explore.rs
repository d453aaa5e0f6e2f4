use serde_json::Value;

use crate::support::*;

fn column(rows: &Value, key: &str) -> Vec<Value> {
    rows.as_array().unwrap().iter().map(|row| row[key].clone()).collect()
}

#[test]
fn lists_multiply_and_shards_share_them_out() {
    let desk = Desk::new();
    let line = "explore --core stream,iterative --points 64,256 --in-width 12,16 --lanes 1,2";
    let all = column(&desk.json(line), "latency_cycles");
    let shards = [1, 2, 3].map(|shard| column(&desk.json(&format!("{line} --shard {shard}/3")), "latency_cycles"));
    assert_eq!(all.len(), 12);
    assert!(all.iter().enumerate().all(|(index, row)| *row == shards[index % 3][index / 3]));
    desk.run(&format!("{line} --shard 4/3")).assert_refused("I/N");
}

#[test]
fn a_row_that_costs_more_for_nothing_is_not_marked() {
    let rows = Desk::new().json("explore --points 256 --multipliers 3,4 --out-width 16 --shift 2,6");
    // A shift of 2 saturates, and the fourth multiplier buys nothing.
    assert_eq!(column(&rows, "unbeaten"), [false, false, true, false]);
}

#[test]
fn a_need_gets_the_narrowest_output_that_meets_it() {
    let desk = Desk::new();
    let rows = desk.json("explore --points 1024 --min-sqnr 80 --samples-per-clock 3");
    // Each bit of shift is 6 dB, from 59.5 dB at a shift of 10.
    assert_eq!(["lanes", "out_width", "shift"].map(|key| column(&rows, key)), [[4], [20], [6]]);
    assert_eq!(desk.run("explore --points 64 --min-sqnr 300").status, 1);
}

#[test]
fn a_users_signal_is_rated_as_sim_rates_it_and_written_in_each_form() {
    let desk = Desk::new();
    let line = "explore --points 512 --twiddle-width 10,18 --input - --output rows.csv --plot rows.svg --json";
    let rows =
        serde_json::from_str(&finish(&mut desk.command(line), desk.read("x512.csv").as_bytes()).passed()).unwrap();
    assert_eq!(column(&rows, "sqnr_db")[1], desk.json("sim --engine model --points 512 --input x512.csv")["sqnr_db"]);
    assert!(
        desk.read("rows.csv").starts_with("core,points,in_width,")
            && desk.read("rows.csv").contains("\nstream,512,16,16,9,10,")
    );
    assert!(desk.read("rows.svg").contains("twiddle-width 10"));
}
