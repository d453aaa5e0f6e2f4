// Puts one verilated configuration behind the interface of core.h. It is compiled for each, so it includes little.
#include <cstring>

#include "Vtop.h"
#include "core.h"
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

namespace {

class VerilatedCore final : public Core {
 public:
  VerilatedCore(VerilatedContext& context, [[maybe_unused]] const char* trace_path) : top(&context) {
#if VM_TRACE
    if (trace_path) {
      top.trace(&trace, 99);
      trace.open(trace_path);
    }
#endif
  }

  ~VerilatedCore() override { top.final(); }

  Ports ports() override {
    return {&top.clk, &top.rst,
            &top.s_axis_tvalid, &top.s_axis_tready, &top.s_axis_tlast,
            &top.m_axis_tvalid, &top.m_axis_tready, &top.m_axis_tlast,
            &top.s_axis_tuser, &top.m_axis_tuser, &top.promised_latency,
            &top.s_axis_tdata, &top.m_axis_tdata,
            RTLFFT_IN_BYTES, RTLFFT_OUT_BYTES};
  }

  void evaluate([[maybe_unused]] uint64_t time) override {
    top.eval();
#if VM_TRACE
    if (trace.isOpen()) trace.dump(time);
#endif
  }

  void bare_loop(const uint8_t* data, size_t beats, uint64_t cycles) override {
    top.s_axis_tvalid = top.m_axis_tready = 1;
    top.s_axis_tuser = 0;
    for (size_t beat = 0; cycles > 0; --cycles, beat = beat + 1 == beats ? 0 : beat + 1) {
      std::memcpy(static_cast<void*>(&top.s_axis_tdata), data + beat * RTLFFT_IN_BYTES, RTLFFT_IN_BYTES);
      top.clk = 0;
      top.eval();
      top.clk = 1;
      top.eval();
    }
  }

 private:
  Vtop top;
#if VM_TRACE
  VerilatedVcdC trace;
#endif
};

}  // namespace

Core* new_core(VerilatedContext& context, const char* trace_path) {
  context.traceEverOn(VM_TRACE);
  return new VerilatedCore(context, trace_path);
}
