use crate::support::*;

#[test]
fn an_export_holds_one_core_with_its_figures_filled_in() {
    let desk = Desk::new();
    desk.run("export --core iterative --points 256 --in-width 12 --out-width 20 --out fft").passed();
    let files = desk.read("fft/files.f");
    assert!(files.lines().all(|file| desk.path("fft").join(file).is_file()) && !files.contains("stream"));

    let example = desk.read("fft/rtlfft_example.sv");
    for part in
        ["gain of 1/256", "latency is 1366 clocks", "[31:0] s_axis_tdata", "[47:0] m_axis_tdata", ".OUT_WIDTH(20)"]
    {
        assert!(example.contains(part), "{example}");
    }
    assert!(desk.read("fft/rtlfft_component.vhd").contains("std_logic_vector(47 downto 0)"));
    assert_eq!(desk.read("fft/output.hex").lines().count(), 3 * 256);
    desk.run("count --core iterative --rtl fft/rtl").passed();
}

#[test]
fn nothing_is_overwritten_unasked() {
    let desk = Desk::new();
    desk.write("rtlfft_tb.sv", "mine");
    desk.run("export --points 8 --out .").assert_refused("--force");
    assert_eq!((desk.new_files(), desk.read("rtlfft_tb.sv")), (vec!["rtlfft_tb.sv".to_owned()], "mine".to_owned()));

    desk.run("export --points 8 --out . --force").passed();
    assert!(desk.read("rtlfft_tb.sv").contains("module rtlfft_tb"));
    desk.run("export --points 8 --out .").passed();
}
