"""The package gives what the command does."""

import csv
import re
from pathlib import Path

import numpy as np
import pytest

import rtlfft
from rtlfft._keywords import FileOptions
from rtlfft._parameters import Parameters

CASES = Path(__file__).resolve().parents[2] / "rtlfft-signal/tests/formats/cases"

# A core, its parameters, each frame's length, and its settings as keywords and as options.
RUNS = [
    *[(name, {"points": 16}, 16, {}, "") for name in ("parallel", "radix2", "radix4", "radix8", "split-radix")],
    ("stream", {"points": 64, "natural_output": 0, "shift": 1}, 64, {"inverse": True}, "--inverse"),
    ("stream", {"points": 32, "channels": 2, "block_float": 1, "dc_centred": 1}, 64, {}, ""),
    ("stream", {"points": 32, "runtime_size": 1, "cyclic_prefix": 1}, 8, {"prefix": 3}, "--frame-sizes 8 --prefixes 3"),
    ("iterative", {"points": 32, "runtime_shift": 1, "out_width": 50}, 32, {"shift": [2, 6] * 2}, "--shifts 2,6"),
    ("mixed", {"points": 45, "dc_centred": 1}, 45, {"inverse": True}, "--inverse"),
    ("mixed", {"points": 60, "strip_prefix": 1}, 67, {"prefix": 7}, "--prefixes 7"),
    ("dft", {"points": 120, "block_float": 1}, 36, {"inverse": True}, "--inverse --frame-sizes 36"),
    ("float", {"points": 32, "scale_inverse": 0}, 32, {"inverse": True}, "--inverse"),
    ("real", {"points": 32, "lanes": 4}, 32, {}, ""),
    ("real", {"points": 32, "inverse": 1}, 17, {}, ""),
    ("real", {"points": 32, "iterative": 1, "reuse": 4}, 32, {}, ""),
    ("spectrometer", {"points": 32, "window": "flat-top"}, 32, {"average": 2}, "--average 2"),
    (
        "spectrometer",
        {"points": 32, "real_input": 1, "decibels": 1},
        32,
        {"average": 4, "peak_hold": True},
        "--average 4 --peak-hold",
    ),
    ("spectrometer", {"points": 16, "hop": 6, "taps": 2}, 28, {"average": 2}, "--average 2"),
    ("framer", {"points": 16, "window": "sine", "hop": 5, "taps": 3, "channels": 2, "out_width": 18}, 41, {}, ""),
    ("overlap-add", {"points": 16, "window": "hann", "hop": 4, "shift": 1, "real_input": 1}, 16, {}, ""),
    ("transpose", {"points": 8, "rows": 2}, 8, {"inverse": True}, "--inverse"),
]


def beats_in(path):
    """Each line's tlast, tuser and tdata."""
    return [tuple(int(field, 16) for field in line.split("_")) for line in Path(path).read_text().split()]


def beats_of(packets):
    return [(int(n == len(tdata) - 1), tuser[n], tdata[n]) for tdata, tuser in packets for n in range(len(tdata))]


@pytest.mark.parametrize(("name", "parameters", "length", "settings", "options"), RUNS)
@pytest.mark.filterwarnings("ignore:the last .* samples complete no")
def test_values_and_beats(command, name, parameters, length, settings, options):
    x = np.random.default_rng(1).integers(-32768, 32768, (4, 2 * length)).astype(float).view(complex)
    if name == "real" and "inverse" in parameters:
        x[:, [0, -1]] = x[:, [0, -1]].real
    elif name == "real" or "real_input" in parameters:
        x = x.real
    if "taps" in parameters:
        x = x.ravel()
    np.save("x.npy", x.ravel())
    core = rtlfft.Core(name, **parameters)
    own = " ".join(f"--{key.replace('_', '-')} {value}" for key, value in parameters.items())
    sim = f"sim --engine model --core {name} {own} {options} --input x.npy"
    command(f"{sim} --raw --output raw.npy --hex-in in.hex --hex-out out.hex")
    command(f"{sim} {'' if name == 'float' else '--full-scale 32768'} --output scaled.npy")

    result = core.transform(x, **settings)
    np.testing.assert_array_equal(result.values.ravel(), np.load("raw.npy"))
    np.testing.assert_array_equal(result.scaled.ravel(), np.load("scaled.npy"))
    assert beats_of(core.pack(x, **settings)) == beats_in("in.hex")
    assert beats_of(core.expect(x, **settings)) == beats_in("out.hex")


def test_every_core_and_option_is_here(command):
    cores = re.search("the cores are (.*)", command("sim --core none", status=2))[1]
    assert set(cores.split(", ")) == {run[0] for run in RUNS}

    def options(heading, of):
        section = command(f"{of} --help").split(f"\n{heading}:\n")[1]
        return {
            name.replace("-", "_") for name in re.findall(r"^ +--([\w-]+)", re.split(r"\n\w", section)[0], re.MULTILINE)
        }

    # --from is a function of its own, export_drop_in.
    assert options("Core", "export") | {"dc_centered"} == {*Parameters.__annotations__, "core", "rtl", "from"}
    of_a_file = {name.removeprefix("results_") for name in options("Results", "compare")} - {"results", "tolerance"}
    assert of_a_file | {"channels", "in_width"} == set(FileOptions.__annotations__)


@pytest.mark.parametrize("name", [None, "fft"])
def test_export(command, name):
    command("export --points 64 --in-width 12 --out theirs" + (f" --name {name}" if name else ""))
    core = rtlfft.Core(points=64, in_width=12)
    paths = core.export("our copy", name=name)
    theirs = {path.relative_to("theirs"): path.read_bytes() for path in Path("theirs").rglob("*") if path.is_file()}
    assert {path.relative_to("our copy"): path.read_bytes() for path in paths} == theirs

    paths[0].write_text("edited")
    with pytest.raises(OSError, match="differs"):
        core.export("our copy", name=name)
    assert core.export("our copy", name=name, force=True)[0].read_text() != "edited"


def test_export_of_a_drop_in(command):
    Path("a.xci").write_text((Path(__file__).resolve().parents[3] / "examples/xfft_0.xci").read_text())
    printed = command("export --from a.xci --min-shift 8 --out theirs")
    drop_in = rtlfft.export_drop_in("a.xci", "our copy", min_shift=8)
    theirs = {path.relative_to("theirs"): path.read_bytes() for path in Path("theirs").rglob("*") if path.is_file()}
    assert {path.relative_to("our copy"): path.read_bytes() for path in drop_in.files} == theirs
    assert (drop_in.module, drop_in.period) == ("xfft_0", 1024)
    assert drop_in.differences in printed
    assert f"The latency is {drop_in.latency} cycles" in printed

    with pytest.raises(ValueError, match="the vendor's file decides in_width"):
        rtlfft.export_drop_in("a.xci", "nothing", in_width=12)
    with pytest.raises(FileNotFoundError):
        rtlfft.export_drop_in("absent.xci", "nothing")
    assert not Path("nothing").exists()


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize(
    "case", list(csv.DictReader((CASES / "index.csv").read_text().splitlines())), ids=lambda case: case["file"]
)
def test_read(case):
    options = {name: value or True for name, value in re.findall(r"--([\w-]+) ?([^-\s]\S*)?", case["options"])}
    if "input-imag" in options:
        options["imag"] = CASES / options.pop("input-imag")
    options = {name: value for name, value in options.items() if name != "raw"}
    expected = np.loadtxt(CASES / f"{Path(case['file']).stem}.expected.csv", delimiter=",", skiprows=1).view(complex)
    # The expected values have ten decimals.
    np.testing.assert_allclose(rtlfft.read(CASES / case["file"], **options), expected.ravel(), rtol=0, atol=1e-10)


def test_what_read_tells_of_a_file(tmp_path):
    np.save(tmp_path / "two.npy", np.arange(-100.0, 100.0).reshape(100, 2))
    assert rtlfft.read(tmp_path / "two.npy", channel=1).dtype == float
    assert rtlfft.read(tmp_path / "two.npy", iq=True)[1] == -98 - 97j
    with pytest.raises(FileNotFoundError):
        rtlfft.read(tmp_path / "none.csv")
    (tmp_path / "a --b.csv").write_text("re,im\n1,2\n3,oops\n")
    for options, cause in [
        ({}, "a --b.csv: line 3"),
        ({"bits": 1}, "bits must be"),
        ({"colour": 1}, "no option colour"),
    ]:
        with pytest.raises(ValueError, match=cause):
            rtlfft.read(tmp_path / "a --b.csv", **options)
    (tmp_path / "odd.cs16").write_bytes(bytes(7))
    with pytest.warns(UserWarning, match="odd.cs16"):
        assert len(rtlfft.read(tmp_path / "odd.cs16")) == 1
