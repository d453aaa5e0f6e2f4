// Clocks a verilated core through batches of AXI4-Stream beats, behind a C interface.
// crates/rtlfft-cosim/src/ffi.rs declares the same types and functions.
#include <cstdint>
#include <cstring>
#include <memory>
#include <random>

#include "Vtop.h"
#include "verilated.h"
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

#define EXPORT extern "C" __attribute__((visibility("default")))

namespace {

// Ports are copied as bytes, which suits Verilator's integers and word arrays on a little-endian host.
static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "the shim needs a little-endian host");
constexpr size_t IN_BYTES = RTLFFT_IN_BYTES, OUT_BYTES = RTLFFT_OUT_BYTES;

struct Control {
  uint64_t time;  // input: idle clocks before the beat; output: the clock that took it
  uint32_t user;
  uint32_t last;
};

struct Pace {
  size_t out_wanted;     // keep clocking until this many beats are out
  uint64_t linger;       // and then for this many clocks more
  uint64_t clock_limit;  // but stop after this many in all
  uint64_t patience;     // clocks without progress that mean a hang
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
  uint64_t first_input_clock;
  uint64_t refusals;  // clocks on which a beat was offered and not taken
};

enum Status : uint32_t { DONE, HUNG, SURPLUS, UNSTABLE, AWAKE_AFTER_RESET, STOPPED };

struct Device {
  VerilatedContext context;
  std::unique_ptr<Vtop> top;
#if VM_TRACE
  VerilatedVcdC trace;
#endif
  std::mt19937 random;
  uint64_t clock = 0;
  bool stalled = false;
  Control held;
  uint8_t held_data[OUT_BYTES];

  void half_clock(bool level) {
    top->clk = level;
    top->eval();
#if VM_TRACE
    if (trace.isOpen()) trace.dump(10 * clock + 5 * level);
#endif
  }

  void rising_edge() {
    half_clock(true);
    ++clock;
  }

  void offer(const Control& beat, const uint8_t* data) {
    top->s_axis_tvalid = 1;
    top->s_axis_tuser = beat.user;
    top->s_axis_tlast = beat.last;
    std::memcpy(static_cast<void*>(&top->s_axis_tdata), data, IN_BYTES);
  }

  // Noise stands in for the X that a core must ignore.
  void pause() {
    top->s_axis_tvalid = 0;
    top->s_axis_tuser = random();
    top->s_axis_tlast = random() & 1;
    std::memset(static_cast<void*>(&top->s_axis_tdata), random(), IN_BYTES);
  }

  void capture(Control& beat, uint8_t* data) const {
    beat = {clock, top->m_axis_tuser, top->m_axis_tlast};
    std::memcpy(data, &top->m_axis_tdata, OUT_BYTES);
  }

  bool still_holds() const {
    return top->m_axis_tvalid && top->m_axis_tuser == held.user && top->m_axis_tlast == held.last &&
           std::memcmp(held_data, &top->m_axis_tdata, OUT_BYTES) == 0;
  }
};

}  // namespace

EXPORT Device* rtlfft_open(uint32_t seed, [[maybe_unused]] const char* trace_path) {
  Device* device = new Device;
  device->random.seed(seed);
  device->context.threads(1);
  device->context.fatalOnError(false);
  device->context.randReset(2);                    // every register powers up at random
  device->context.randSeed(seed % 0x7fffffff + 1);  // 0 would ask for an unrepeatable seed
  device->context.traceEverOn(VM_TRACE);
  device->top = std::make_unique<Vtop>(&device->context);
#if VM_TRACE
  if (trace_path) {
    device->top->trace(&device->trace, 99);
    device->trace.open(trace_path);
  }
#endif
  return device;
}

EXPORT void rtlfft_close(Device* device) {
  device->top->final();
  delete device;
}

EXPORT uint32_t rtlfft_promised_latency(Device* device) { return device->top->promised_latency; }

EXPORT Status rtlfft_reset(Device* device) {
  Vtop& top = *device->top;
  device->pause();
  device->stalled = false;
  top.rst = 1;
  device->half_clock(false);
  device->rising_edge();
  top.rst = 0;
  device->half_clock(false);
  const bool awake = top.s_axis_tready || top.m_axis_tvalid;
  device->rising_edge();
  return awake ? AWAKE_AFTER_RESET : DONE;
}

EXPORT Status rtlfft_play(Device* device, Batch* batch) {
  Vtop& top = *device->top;
  const Pace pace = batch->pace;
  size_t sent = 0;
  uint64_t idled = 0, quiet = 0, lingered = 0;
  for (uint64_t clocks = 0; clocks < pace.clock_limit; ++clocks) {
    const bool sending = sent < batch->in_count;
    const bool waiting = sending || batch->out_count < pace.out_wanted;
    if (!waiting && lingered++ >= pace.linger) break;

    const bool idling = sending && idled < batch->in[sent].time;
    if (sending && !idling) device->offer(batch->in[sent], batch->in_data + sent * IN_BYTES);
    else device->pause();
    // A stalling sink may also wait for tvalid before it raises tready.
    top.m_axis_tready = pace.stall_percent == 0 || (device->random() % 100 >= pace.stall_percent &&
                                                      (top.m_axis_tvalid || device->random() % 2));
    device->half_clock(false);

    if (device->stalled && !device->still_holds()) return UNSTABLE;
    device->stalled = top.m_axis_tvalid && !top.m_axis_tready;
    if (device->stalled) device->capture(device->held, device->held_data);

    idled += idling;
    quiet += waiting && !idling && !device->stalled;
    if (top.s_axis_tvalid && top.s_axis_tready) {
      if (sent++ == 0) batch->first_input_clock = device->clock;
      idled = quiet = 0;
    } else if (top.s_axis_tvalid) {
      ++batch->refusals;
    }
    if (top.m_axis_tvalid && top.m_axis_tready) {
      if (batch->out_count == batch->out_capacity) return SURPLUS;
      device->capture(batch->out[batch->out_count], batch->out_data + batch->out_count * OUT_BYTES);
      ++batch->out_count;
      quiet = 0;
    }
    if (quiet > pace.patience) return HUNG;

    device->rising_edge();
    if (device->context.gotFinish() || device->context.gotError()) return STOPPED;
  }
  return DONE;
}

// The benchmark's yardstick: the least that any harness must do to clock samples through the core.
EXPORT void rtlfft_bare_loop(Device* device, const uint8_t* data, size_t beats, uint64_t clocks) {
  Vtop& top = *device->top;
  top.s_axis_tvalid = top.m_axis_tready = 1;
  top.s_axis_tuser = 0;
  for (size_t beat = 0; clocks > 0; --clocks, beat = beat + 1 == beats ? 0 : beat + 1) {
    std::memcpy(static_cast<void*>(&top.s_axis_tdata), data + beat * IN_BYTES, IN_BYTES);
    top.clk = 0;
    top.eval();
    top.clk = 1;
    top.eval();
  }
}
