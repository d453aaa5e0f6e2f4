CAPI=2:
# `cargo xtask generate` writes this file from xtask/templates/fusesoc.yml.
name: ::rtlfft:VERSION
description: FFT cores in plain SystemVerilog, shaped by parameters

filesets:
  rtl:
    file_type: systemVerilogSource
    files:
      - FILES

  testbench:
    file_type: systemVerilogSource
    files:
      - sim/fusesoc/rtlfft_tone_tb.sv

parameters:
  LOG2_N:
    datatype: int
    paramtype: vlogparam
    default: 6
    description: The transform has 2^LOG2_N points

targets:
  default:
    filesets: [rtl]

  lint:
    description: Lint the streaming core with Verilator
    filesets: [rtl]
    toplevel: rtlfft_stream
    parameters: [LOG2_N]
    flow: lint
    flow_options:
      tool: verilator
      verilator_options: [-Wall]

  sim:
    description: Find a tone with the streaming core on Icarus Verilog
    filesets: [rtl, testbench]
    toplevel: rtlfft_tone_tb
    parameters: [LOG2_N]
    flow: sim
    flow_options:
      tool: icarus
      iverilog_options: [-g2012]

  synth:
    description: Synthesise the streaming core for ECP5 with Yosys
    filesets: [rtl]
    toplevel: rtlfft_stream
    parameters: [LOG2_N]
    flow: generic
    flow_options:
      tool: yosys
      arch: ecp5
      output_format: json
