// Clocks a verilated core through batches of AXI4-Stream beats, behind a C interface.
// crates/rtlfft-cosim/src/ffi.rs declares the same types and functions.
#include <cstdint>
#include <cstring>
#include <memory>
#include <random>
#include <vector>

#include "core.h"
#include "verilated.h"

namespace {

// Ports are copied as bytes, which suits Verilator's integers and word arrays on a little-endian host.
static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "the driver needs a little-endian host");

struct Control {
  uint64_t time;  // input: idle cycles before the beat; output: the cycle that took it
  uint32_t user;
  uint32_t last;
};

struct Pace {
  size_t out_wanted;     // keep clocking until this many beats are out
  uint64_t linger;       // and then for this many cycles more
  uint64_t cycle_limit;  // but stop after this many in all
  uint64_t hang_cycles;     // cycles without progress that mean a hang
  uint32_t stall_percent;
};

struct Batch {
  const Control* in;
  const uint8_t* in_data;
  size_t in_count;
  Control* out;
  uint8_t* out_data;
  size_t out_capacity;
  Pace pace;
  // Results.
  size_t out_count;
  uint64_t first_input_cycle;
  uint64_t backpressure_cycles;  // cycles on which a beat was offered and not taken
};

enum Status : uint32_t { DONE, HUNG, SURPLUS, UNSTABLE, AWAKE_AFTER_RESET, STOPPED };

struct Device {
  VerilatedContext context;
  std::unique_ptr<Core> core;
  Ports port;
  std::mt19937 random;
  uint64_t cycle = 0;
  bool stalled = false;
  Control held;
  std::vector<uint8_t> held_data;

  void half_cycle(bool level) {
    *port.clk = level;
    core->evaluate(10 * cycle + 5 * level);
  }

  void rising_edge() {
    half_cycle(true);
    ++cycle;
  }

  void offer(const Control& beat, const uint8_t* data) {
    *port.s_axis_tvalid = 1;
    *port.s_axis_tuser = beat.user;
    *port.s_axis_tlast = beat.last;
    std::memcpy(port.s_axis_tdata, data, port.in_bytes);
  }

  // Noise stands in for the X that a core must ignore.
  void pause() {
    *port.s_axis_tvalid = 0;
    *port.s_axis_tuser = random();
    *port.s_axis_tlast = random() & 1;
    std::memset(port.s_axis_tdata, random(), port.in_bytes);
  }

  void capture(Control& beat, uint8_t* data) const {
    beat = {cycle, *port.m_axis_tuser, *port.m_axis_tlast};
    std::memcpy(data, port.m_axis_tdata, port.out_bytes);
  }

  bool still_holds() const {
    return *port.m_axis_tvalid && *port.m_axis_tuser == held.user && *port.m_axis_tlast == held.last &&
           std::memcmp(held_data.data(), port.m_axis_tdata, port.out_bytes) == 0;
  }
};

}  // namespace

EXPORT Device* rtlfft_open(uint32_t seed, const char* trace_path) {
  Device* device = new Device;
  device->random.seed(seed);
  device->context.threads(1);
  device->context.fatalOnError(false);
  device->context.randReset(2);                    // every register powers up at random
  device->context.randSeed(seed % 0x7fffffff + 1);  // 0 would ask for an unrepeatable seed
  device->core.reset(new_core(device->context, trace_path));
  device->port = device->core->ports();
  device->held_data.resize(device->port.out_bytes);
  return device;
}

EXPORT void rtlfft_close(Device* device) { delete device; }

EXPORT uint32_t rtlfft_promised_latency(Device* device) { return *device->port.promised_latency; }

EXPORT Status rtlfft_reset(Device* device) {
  const Ports port = device->port;
  device->pause();
  device->stalled = false;
  *port.rst = 1;
  device->half_cycle(false);
  device->rising_edge();
  *port.rst = 0;
  device->half_cycle(false);
  const bool awake = *port.s_axis_tready || *port.m_axis_tvalid;
  device->rising_edge();
  return awake ? AWAKE_AFTER_RESET : DONE;
}

EXPORT Status rtlfft_play(Device* device, Batch* batch) {
  const Ports port = device->port;
  const Pace pace = batch->pace;
  size_t sent = 0;
  uint64_t idled = 0, quiet = 0, lingered = 0;
  for (uint64_t cycles = 0; cycles < pace.cycle_limit; ++cycles) {
    const bool sending = sent < batch->in_count;
    const bool waiting = sending || batch->out_count < pace.out_wanted;
    if (!waiting && lingered++ >= pace.linger) break;

    const bool idling = sending && idled < batch->in[sent].time;
    if (sending && !idling) device->offer(batch->in[sent], batch->in_data + sent * port.in_bytes);
    else device->pause();
    // A stalling sink may also wait for tvalid before it raises tready.
    *port.m_axis_tready = pace.stall_percent == 0 || (device->random() % 100 >= pace.stall_percent &&
                                                       (*port.m_axis_tvalid || device->random() % 2));
    device->half_cycle(false);

    if (device->stalled && !device->still_holds()) return UNSTABLE;
    device->stalled = *port.m_axis_tvalid && !*port.m_axis_tready;
    if (device->stalled) device->capture(device->held, device->held_data.data());

    idled += idling;
    quiet += waiting && !idling && !device->stalled;
    if (*port.s_axis_tvalid && *port.s_axis_tready) {
      if (sent++ == 0) batch->first_input_cycle = device->cycle;
      idled = quiet = 0;
    } else if (*port.s_axis_tvalid) {
      ++batch->backpressure_cycles;
    }
    if (*port.m_axis_tvalid && *port.m_axis_tready) {
      if (batch->out_count == batch->out_capacity) return SURPLUS;
      device->capture(batch->out[batch->out_count], batch->out_data + batch->out_count * port.out_bytes);
      ++batch->out_count;
      quiet = 0;
    }
    if (quiet > pace.hang_cycles) return HUNG;

    device->rising_edge();
    if (device->context.gotFinish() || device->context.gotError()) return STOPPED;
  }
  return DONE;
}

EXPORT void rtlfft_bare_loop(Device* device, const uint8_t* data, size_t beats, uint64_t cycles) {
  device->core->bare_loop(data, beats, cycles);
}
