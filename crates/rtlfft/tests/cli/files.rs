//! Files, pipes and signals: nothing is lost, left behind or waited for.

use std::{
    fs::{self, File},
    io::Write,
    os::unix::process::ExitStatusExt,
    process::{Child, Command, Stdio},
    thread,
    time::Duration,
};

use crate::support::*;

const SIM: &str = "sim --engine model --points 8";

/// Gives the command `bytes` through a pipe that stays open.
fn on_live_pipe(command: &mut Command, bytes: &[u8]) -> Child {
    let child = command
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    child.stdin.as_ref().unwrap().write_all(bytes).unwrap();
    child
}

/// The limit only turns a hang into a failure.
fn wait_for<T>(mut event: impl FnMut() -> Option<T>) -> T {
    (0..6000)
        .find_map(|_| event().or_else(|| (thread::sleep(Duration::from_millis(20)), None).1))
        .unwrap()
}

#[test]
fn memory_files_hold_the_cores_integers_and_read_back() {
    let desk = Desk::new();
    let core = "--points 8 --out-width 18 --input x8.csv";
    for (name, first) in [
        ("out.mem", "\n000000000600\n"),
        ("out.coe", "=\n000000000600,\n"),
        ("out.mif", "\n0 : 000000000600;\n"),
    ] {
        desk.run(&format!("sim --engine model {core} --output {name}")).passed();
        assert!(desk.read(name).contains(first), "{}", desk.read(name));
        desk.run(&format!("compare {core} --results {name}")).passed();
    }
}

#[test]
fn a_signal_leaves_no_unfinished_file() {
    for (signal, number) in [("INT", 2), ("TERM", 15)] {
        let desk = Desk::new();
        let sim = desk.command(&format!("{SIM} --input - --format cs8 --output out.csv --plot out.png"));
        // A test that was started in the background would pass on its own deafness to SIGINT.
        let mut command = Command::new("env");
        command
            .arg("--default-signal")
            .arg(sim.get_program())
            .args(sim.get_args())
            .current_dir(desk.path(""));
        let mut child = on_live_pipe(&mut command, &[1; 64]);
        wait_for(|| (desk.new_files().len() == 2).then_some(()));
        Command::new("sh")
            .args(["-c", &format!("kill -{signal} {}", child.id())])
            .status()
            .unwrap();
        assert_eq!(wait_for(|| child.try_wait().unwrap()).signal(), Some(number));
        assert_eq!(desk.new_files(), [""; 0]);
    }
}

#[test]
fn a_live_pipe_is_read_no_further_than_the_frames_need() {
    for command in [SIM, "explore --points 8"] {
        for (format, bytes) in [("cs8", 16), ("cf32", 64), ("ri16 --iq", 32)] {
            let desk = Desk::new();
            let mut command = desk.command(&format!("{command} --input - --format {format} --frames 1"));
            let mut child = on_live_pipe(&mut command, &vec![60; bytes]);
            assert!(wait_for(|| child.try_wait().unwrap()).success(), "{command:?}");
        }
    }
}

#[test]
fn a_full_disk_is_named_and_a_full_stderr_changes_no_status() {
    let desk = Desk::new();
    for option in ["--hex-in", "--hex-out"] {
        desk.run(&format!("{SIM} {option} /dev/full"))
            .assert_refused("/dev/full: ");
    }
    let failure = "explore --points 8 --min-sqnr 999 --shift 3 --frames 4";
    for (line, status) in [
        ("sim --engine model --input x8.csv", 0),
        (failure, 1),
        ("sim --points 7", 2),
        ("", 2),
    ] {
        let full = File::options().write(true).open("/dev/full").unwrap();
        assert_eq!(
            desk.command(line)
                .stdout(Stdio::null())
                .stderr(full)
                .status()
                .unwrap()
                .code(),
            Some(status),
            "{line}"
        );
    }
}

#[test]
fn two_outputs_cannot_share_a_file_under_any_name() {
    let desk = Desk::new();
    fs::create_dir(desk.path("d")).unwrap();
    std::os::unix::fs::symlink("h.txt", desk.path("link")).unwrap();
    for other in ["d/../h.txt", "./h.txt", "link"] {
        desk.run(&format!("{SIM} --hex-in h.txt --hex-out {other}"))
            .assert_refused("two outputs");
    }
    assert_eq!(desk.new_files(), ["d", "link"]);
}
