// A verilated core, as the driver sees it. The driver is compiled once, and core_shim.cpp with each configuration.
#pragma once

#include <cstddef>
#include <cstdint>

class VerilatedContext;

#define EXPORT extern "C" __attribute__((visibility("default")))

struct Ports {
  uint8_t *clk, *rst;
  uint8_t *s_axis_tvalid, *s_axis_tready, *s_axis_tlast;
  uint8_t *m_axis_tvalid, *m_axis_tready, *m_axis_tlast;
  uint32_t *s_axis_tuser, *m_axis_tuser, *promised_latency;
  void *s_axis_tdata, *m_axis_tdata;
  size_t in_bytes, out_bytes;
};

class Core {
 public:
  virtual ~Core() = default;
  virtual Ports ports() = 0;
  // Brings the outputs up to date with the inputs. A waveform shows them at `time`.
  virtual void evaluate(uint64_t time) = 0;
  // The benchmark's yardstick: the least that any harness must do to clock samples through the core.
  virtual void bare_loop(const uint8_t* data, size_t beats, uint64_t cycles) = 0;
};

// The caller deletes it. A core that was verilated with --trace writes a waveform to `trace_path`, unless that is null.
Core* new_core(VerilatedContext& context, const char* trace_path);
