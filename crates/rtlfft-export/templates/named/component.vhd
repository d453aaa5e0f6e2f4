-- {{ article }} {{ points }}-point {{ what }}, for a tool that mixes VHDL and Verilog.
-- The comment at the top of {{ name }}.v gives the layout of each port.
library ieee;
use ieee.std_logic_1164.all;

package {{ name }}_component is
  constant {{ name }}_latency : integer := {{ latency }};

  component {{ name }} is
    port (
      aclk          : in  std_logic;
      aresetn       : in  std_logic;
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
