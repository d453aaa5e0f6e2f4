# `cargo xtask site` copies the manual into pages/, beside this file.
site_name: rtlfft
site_description: FFT cores in plain SystemVerilog
docs_dir: pages
# The pages then open from a folder too. The search needs a server.
use_directory_urls: false
plugins: [search]

theme:
  name: material
  font: false
  features: [content.code.copy, navigation.footer, navigation.sections, search.highlight]
  palette:
    - { media: "(prefers-color-scheme: light)", scheme: default, primary: blue }
    - { media: "(prefers-color-scheme: dark)", scheme: slate, primary: blue }
extra_css: [docs/site.css]

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

markdown_extensions:
  - pymdownx.highlight
  - pymdownx.superfences:
      custom_fences:
        - name: mermaid
          class: mermaid
          format: !!python/name:pymdownx.superfences.fence_code_format
  - toc:
      permalink: true
      # It makes the same anchors as GitHub does.
      slugify: !!python/object/apply:pymdownx.slugs.slugify { kwds: { case: lower } }

nav:
  - Start:
      - Overview: README.md
      - docs/tutorial.md
      - docs/choosing.md
      - docs/performance.md
      - docs/vendors.md
  - Cores:
      - docs/interface.md
      - docs/stream.md
      - docs/iterative.md
      - docs/mixed.md
      - docs/dft.md
      - docs/real.md
      - docs/spectrometer.md
      - docs/float.md
      - docs/parallel.md
      - docs/options.md
  - Blocks:
      - docs/framer.md
      - docs/overlap-add.md
      - docs/transpose.md
      - docs/fifo.md
  - Examples:
      - docs/fmcw-radar.md
      - docs/noise-gate.md
      - docs/filter-bank.md
      - docs/uplink.md
  - Tools:
      - docs/toolflows.md
      - docs/synthesis.md
      - docs/commands.md
      - docs/files.md
      - docs/compare.md
      - docs/python.md
  - Theory:
      - docs/algorithm.md
      - docs/radices.md
      - docs/no-wrap.md
  - Project:
      - docs/verification.md
      - ARCHITECTURE.md
      - CONTRIBUTING.md
      - docs/portability.md
      - CHANGELOG.md
