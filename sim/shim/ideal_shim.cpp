// Passes one frame of doubles through the verilated floating-point model, behind a C interface.
#include <cstring>
#include <memory>

#include "Vtop.h"
#include "verilated.h"

extern "C" __attribute__((visibility("default"))) void rtlfft_ideal(double* components, bool inverse) {
  VerilatedContext context;
  context.threads(1);
  const auto top = std::make_unique<Vtop>(&context);
  top->inverse = inverse;
  std::memcpy(static_cast<void*>(&top->in), components, sizeof top->in);
  top->eval();
  std::memcpy(components, &top->out, sizeof top->out);
  top->final();
}
