-- {{ article }} {{ points }}-point {{ what }}, for a tool that mixes VHDL and SystemVerilog.
-- The widths of the ports and the latency hold for these values of the generics.
library ieee;
use ieee.std_logic_1164.all;

package rtlfft_component is
  constant RTLFFT_LATENCY : integer := {{ latency }};

  component {{ module }} is
    generic (
{% for parameter, value in parameters %}
      {{ parameter }} : integer := {{ value }}{{ ";" if not loop.last else "" }}
{% endfor %}
    );
    port (
      clk           : in  std_logic;
      rst           : in  std_logic;
      s_axis_tvalid : in  std_logic;
      s_axis_tready : out std_logic;
      s_axis_tdata  : in  std_logic_vector({{ in_bits - 1 }} downto 0);
      s_axis_tlast  : in  std_logic;
      s_axis_tuser  : in  std_logic_vector(31 downto 0);
      m_axis_tvalid : out std_logic;
      m_axis_tready : in  std_logic;
      m_axis_tdata  : out std_logic_vector({{ out_bits - 1 }} downto 0);
      m_axis_tlast  : out std_logic;
      m_axis_tuser  : out std_logic_vector(31 downto 0)
    );
  end component;
end package;
