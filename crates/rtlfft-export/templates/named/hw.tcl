# {{ name }} as a Platform Designer component. Paths are relative to this file.
package require -exact qsys 16.1

set_module_property NAME {{ name }}
set_module_property DISPLAY_NAME {{ name }}
set_module_property DESCRIPTION "{{ points }}-point {{ what }}, with a gain of {{ gain }}"
set_module_property VERSION 1.0
set_module_property GROUP rtlfft
set_module_property EDITABLE false

set sources {
{% for source in sources %}
    {{ source }}
{% endfor %}
}
foreach fileset {QUARTUS_SYNTH SIM_VERILOG} {
  add_fileset $fileset $fileset "" ""
  set_fileset_property $fileset TOP_LEVEL {{ name }}
  foreach source $sources {
    add_fileset_file [file tail $source] SYSTEM_VERILOG PATH $source
  }
  add_fileset_file {{ name }}.v VERILOG PATH {{ name }}.v TOP_LEVEL_FILE
}

add_interface clock clock end
add_interface_port clock aclk clk Input 1

add_interface reset reset end
set_interface_property reset associatedClock clock
set_interface_property reset synchronousEdges BOTH
add_interface_port reset aresetn reset_n Input 1

add_interface s_axis axi4stream end
set_interface_property s_axis associatedClock clock
set_interface_property s_axis associatedReset reset
add_interface_port s_axis s_axis_tvalid tvalid Input 1
add_interface_port s_axis s_axis_tready tready Output 1
add_interface_port s_axis s_axis_tdata tdata Input {{ in_bits }}
add_interface_port s_axis s_axis_tlast tlast Input 1
add_interface_port s_axis s_axis_tuser tuser Input 32

add_interface m_axis axi4stream start
set_interface_property m_axis associatedClock clock
set_interface_property m_axis associatedReset reset
add_interface_port m_axis m_axis_tvalid tvalid Output 1
add_interface_port m_axis m_axis_tready tready Input 1
add_interface_port m_axis m_axis_tdata tdata Output {{ out_bits }}
add_interface_port m_axis m_axis_tlast tlast Output 1
add_interface_port m_axis m_axis_tuser tuser Output 32
