site_name: xteos
site_description: TEOS-10 seawater thermodynamics for xarray
strict: true
hooks:
  - docs/hooks/gallery.py
exclude_docs: hooks/
theme:
  name: readthedocs
  highlightjs: true
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn
markdown_extensions:
  - admonition
  - toc:
      permalink: true
nav:
  - index.md
  - getting-started.md
  - Guides:
      - accessor.md
      - files.md
      - text.md
      - reading.md
      - values.md
      - geometry.md
      - checking.md
      - models.md
      - columns.md
      - profiles.md
      - neutral.md
      - diagnostics.md
      - plots.md
      - gallery.md
      - command-line.md
      - cluster.md
      - from-gsw.md
      - from-matlab.md
  - Reference:
      - reference.md
      - conventions.md
      - accuracy.md
      - performance.md
      - limits.md
  - Project:
      - compatibility.md
      - credits.md
      - contributing.md
